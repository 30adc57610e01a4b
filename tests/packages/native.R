# The package behaves as R's users expect. test_r.py runs this, with `raw` and `shock` defined.
caught <- function(call) tryCatch(call, condition = identity)
results <- sam_run(raw, shock = shock)
frame <- as.data.frame(sam_read(raw))

# Labels stay text, and a frame may have any shape.
cells <- as.matrix(frame)
odd <- c(hj = "NA", hao = "007", cind = "=1+1", cser = "a, \"b\"", aind = "M\u00e9nages")
labels <- replace(rownames(cells), match(names(odd), rownames(cells)), odd)
dimnames(cells) <- list(labels, labels)
long <- data.frame(row = labels[row(cells)], column = labels[col(cells)], value = c(cells))
labelled <- data.frame(account = labels, cells, row.names = NULL, check.names = FALSE)
sparse <- replace(cells, cells == 0, NA)
for (shape in list(cells, as.data.frame(cells), sparse, long, long[long$value != 0, ], labelled)) {
  stopifnot(identical(as.matrix(sam_read(shape))[labels, labels], cells))
}
roles <- transform(sam_accounts(results), account = labels)
stopifnot(odd %in% as.data.frame(sam_run(cells, accounts = roles, shock = shock))$index1)

# A failure is a condition, whose remedies work.
frame["flab", "aind"] <- -frame["flab", "aind"]
error <- caught(sam_run(frame, shock = shock))
remedy <- Find(function(arguments) !is.null(arguments$negate), error$remedies)
stopifnot(
  inherits(error, "samkit_invalid"), error$code != "uncoded", grepl("negate = \"flab,aind\"", conditionMessage(error)),
  identical(as.data.frame(do.call(sam_run, c(list(frame, shock = shock), remedy))), as.data.frame(results)),
  "flab,aind" %in% unlist(sam_check(frame)$remedies),
  grepl("did you mean shock", conditionMessage(caught(sam_run(raw, shok = shock)))),
  inherits(caught(sam_balance(raw, shock = shock)), "samkit_input_error"),
  inherits(caught(sam_run(raw, shock = "PWM *= 1")), "samkit_warning")
)
scenarios <- list(list(name = "mild", shocks = shock), list(name = "wild", shocks = "TSADJ = 1000"))
error <- tryCatch(suppressWarnings(sam_run(raw, scenarios = scenarios)), samkit_error = identity)
stopifnot(inherits(error, "samkit_invalid"), as.data.frame(error$results)$scenario == "mild")

# What was read outlives its file, and being saved.
file.copy(raw, "sam.csv")
saveRDS(list(sam_run("sam.csv", shock = shock), sam_vary("sam.csv", change = "PWM *= x", result = "ER")), "kept.rds")
file.remove("sam.csv")
kept <- readRDS("kept.rds")
stopifnot(
  identical(as.data.frame(kept[[1]]), as.data.frame(results)),
  all.equal(kept[[2]](1.1)["ER", "value"], as.data.frame(results, variables = "ER")$value)
)

# Help comes from the table of settings, and notebooks show pages.
help <- capture.output(tools::Rd2txt(tools::Rd_db("samkit")[["sam_balance.Rd"]]))
stopifnot(
  vapply(sam_settings("sam_balance")$name, function(name) any(grepl(name, help)), NA), any(grepl("keep_total", help)),
  "calibrated" %in% sam_messages(results)$code,
  grepl("^<iframe.*portrait", repr::repr_html(sam_read(raw)), ignore.case = TRUE),
  grepl("^<iframe.*0.58% lower", repr::repr_html(results))
)
knitr::opts_knit$set(rmarkdown.pandoc.to = "html")
stopifnot(grepl("<iframe", knitr::knit(text = c("```{r}", "results", "```"), quiet = TRUE)))
