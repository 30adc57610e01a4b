# The library's table of settings, as arguments and as help.

cache <- new.env()

argument_of <- function(name) {
  ifelse(name == "for", "for_", gsub("-", "_", name, fixed = TRUE))
}

# The settings, named for their arguments.
all_settings <- function() {
  if (is.null(cache$settings)) {
    settings <- .Call("settings", PACKAGE = "samkit")
    names(settings) <- argument_of(vapply(settings, `[[`, "", "name"))
    cache$settings <- settings
  }
  cache$settings
}

settings_of <- function(job) {
  Filter(function(setting) .Call("takes", job, setting$name, PACKAGE = "samkit"), all_settings())
}

sam_settings <- function(fun = "sam_run") {
  settings <- settings_of(sub("^sam_", "", fun))
  if (!length(settings)) {
    stop("samkit has no function ", fun, " that takes settings", call. = FALSE)
  }
  frame <- do.call(rbind, lapply(unname(settings), as.data.frame))
  frame$name <- names(settings)
  frame
}

setting_help <- function(setting) {
  kind <- switch(setting$type,
    switch = "TRUE or FALSE", number = , integer = "A number", file = "A path, data frame or named list", "Text"
  )
  paste0(
    if (nzchar(setting$choices)) paste("One of", setting$choices) else kind,
    if (setting$repeats) ", or several", ": ", setting$help, ".",
    if (nzchar(setting$default)) paste0(" The default is ", setting$default, ".")
  )
}

# The help pages call this as they are shown, so they list the settings that the library has.
settings_rd <- function(job) {
  help <- gsub("([%{}\\\\])", "\\\\\\1", vapply(settings_of(job), setting_help, ""))
  paste0("\\describe{", paste0("\\item{\\code{", names(help), "}}{", help, "}", collapse = "\n"), "}")
}
