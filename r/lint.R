# Lints the package and every other R file. The package is read first, so that lintr knows its functions.
for (file in Sys.glob("r/R/*.R")) {
  source(file)
}
options(lintr.linter_file = normalizePath("r/.lintr"))
lints <- unlist(lapply(Sys.glob(c("r/*.R", "r/R/*.R", "examples/r/*.R", "tests/packages/*.R")), lintr::lint), FALSE)
for (lint in lints) {
  print(lint)
}
quit(status = length(lints) > 0)
