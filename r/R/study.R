# One study of the library: its calls, and what it says as conditions.

# A remedy becomes a list of arguments.
remedy_arguments <- function(remedy) {
  arguments <- argument_of(names(remedy))
  values <- split(unname(remedy), factor(arguments, unique(arguments)))
  Map(function(value, setting) if (setting$type == "switch") TRUE else value, values, all_settings()[names(values)])
}

as_condition <- function(said, classes) {
  fields <- list(message = said$text, call = NULL, code = said$code, place = said$place)
  structure(c(fields, list(remedies = lapply(said$remedies, remedy_arguments))), class = c(classes, "condition"))
}

messages_frame <- function(messages, columns) {
  frame <- list2DF(sapply(setdiff(columns, "accounts"), function(x) vapply(messages, `[[`, "", x), simplify = FALSE))
  if ("accounts" %in% columns) {
    frame$accounts <- lapply(messages, `[[`, "accounts")
  }
  frame$remedies <- lapply(messages, function(said) lapply(said$remedies, remedy_arguments))
  frame[c(columns, "remedies")]
}

# The library has taken the interrupt, so R is given it again.
fail <- function(study, said, is_invalid) {
  if (said$code == "cancelled") {
    signalCondition(structure(list(), class = c("interrupt", "condition")))
    invokeRestart("abort")
  }
  error <- as_condition(said, c(if (is_invalid) "samkit_invalid" else "samkit_input_error", "samkit_error", "error"))
  some_are_solved <- is_invalid && !study$is_done && inherits(study, "samkit_results") &&
    !is.null(.Call("table", study$handle, "scenarios", PACKAGE = "samkit"))
  if (some_are_solved) {
    study$is_done <- TRUE
    study$files <- .Call("files", study$handle, PACKAGE = "samkit")
    error$results <- study
  }
  stop(error)
}

keep_message <- function(study, said) {
  if (!any(vapply(study$messages, identical, NA, said))) {
    study$messages <- c(study$messages, list(said))
  }
  if (said$level == "warning" && !said$text %in% study$said) {
    warning(as_condition(said, c("samkit_warning", "warning")))
    study$said <- c(study$said, said$text)
  }
}

# Gives the last call's warnings, but for those of the ignored code, and its failure.
hear <- function(study, ignored = "") {
  messages <- .Call("heard", study$handle, PACKAGE = "samkit")
  for (said in messages) {
    if (said$level == "error") {
      fail(study, said, attr(messages, "is_invalid"))
    } else if (said$code != ignored) {
      keep_message(study, said)
    }
  }
}

call_library <- function(study, routine, ..., ignored = "") {
  .Call("show_progress", getOption("samkit.progress", interactive() || isatty(stderr())), PACKAGE = "samkit")
  value <- .Call(routine, study$handle, ..., PACKAGE = "samkit")
  hear(study, ignored)
  value
}

give_settings <- function(study, settings) {
  for (i in seq_along(settings)) {
    call_library(study, "set", names(settings)[i], settings[[i]])
  }
}

# Does the study's job. `...` are the arguments of the routine that does it.
start <- function(study, routine, ...) {
  study$is_done <- FALSE
  study$handle <- .Call("new_study", PACKAGE = "samkit")
  for (path in names(study$files)) {
    call_library(study, "give_file", path, study$files[[path]])
  }
  for (path in study$paths) {
    call_library(study, "open_file", path)
  }
  give_settings(study, study$settings)
  value <- call_library(study, routine, ...)
  study$files <- .Call("files", study$handle, PACKAGE = "samkit")
  study$is_done <- TRUE
  value
}

is_live <- function(study) {
  .Call("is_live", study$handle, PACKAGE = "samkit") && study$is_done
}

# After saveRDS() and readRDS(), the job is done again when it is next needed.
live <- function(study) {
  if (!inherits(study, "samkit_made")) {
    stop("give a SAM or results that samkit has made, and not a ", class(study)[1], call. = FALSE)
  }
  if (!is_live(study)) {
    tryCatch(start(study, "do_job", study$job), samkit_error = function(error) if (!study$is_done) stop(error))
  }
  study
}
