# Turns a function's arguments into the files and settings of a study. They are plain data, so they can be saved, and
# can make the study again.

# `said` holds the warnings that need no repeating.
new_study <- function(job, from = list(files = list())) {
  study <- new.env(parent = emptyenv())
  for (part in c("paths", "files", "settings", "said")) {
    study[[part]] <- from[[part]]
  }
  study$job <- job
  study
}

# Keeps a file in memory, and returns its name.
hold_file <- function(study, name, bytes) {
  force(bytes)
  name <- utils::tail(make.unique(c(names(study$files), name), sep = " "), 1)
  study$files[[name]] <- bytes
  name
}

# The name by which the library reads a path, a data frame, a named list or a SAM.
file_name <- function(study, value, purpose = NULL) {
  suffix <- if (!is.null(purpose)) paste(" for", purpose)
  if (inherits(value, "samkit_made")) {
    hold_file(study, paste0("the SAM", suffix), stream_of(value))
  } else if (is_table(value)) {
    hold_file(study, paste0("the data frame", suffix), as_csv(value))
  } else if (!is.null(names(value))) {
    hold_file(study, paste0("the list", suffix), charToRaw(as_json(value)))
  } else if (is.character(value) && length(value) == 1 && !is.na(value)) {
    path <- as_utf8(path.expand(value))
    study$files[[path]] <- NULL # a path that is given again is read again
    path
  } else {
    stop("give a path or a data frame", suffix, ", and not a ", class(value)[1], call. = FALSE)
  }
}

items_of <- function(value) {
  is_one <- is.environment(value) || is_table(value) || !is.null(names(value))
  if (is_one) list(value) else as.list(value)
}

# A vector, such as a cell's row and column, is written with commas.
with_commas <- function(value) {
  paste(as_text(unlist(value)), collapse = ",")
}

setting_texts <- function(setting, value) {
  if (is_table(value) || is.environment(value) || anyNA(unlist(value))) {
    stop("`", argument_of(setting$name), "` cannot be NA or a table", call. = FALSE)
  }
  if (is.null(names(value)) || !setting$repeats) {
    with_commas(value)
  } else if (setting$name == "closure") {
    json_pairs(value)
  } else {
    paste0(as_utf8(names(value)), "=", vapply(value, with_commas, ""))
  }
}

# The values of one argument, each named for its setting.
setting_values <- function(study, argument, value) {
  setting <- all_settings()[[argument]]
  if (argument == "scenarios" && is.list(value) && is.null(names(value))) {
    value <- list(scenarios = value)
  }
  texts <- as.character(unlist(lapply(if (setting$repeats) items_of(value) else list(value), function(item) {
    if (setting$type %in% c("file", "model")) file_name(study, item, argument) else setting_texts(setting, item)
  })))
  structure(texts, names = rep(setting$name, length(texts)))
}

refuse_unknown <- function(job, argument) {
  known <- names(settings_of(job))
  distance <- utils::adist(argument, known)
  nearest <- known[which.min(distance)]
  advice <- if (min(distance) <= 2) paste0("did you mean ", nearest, "?") else paste0("see ?sam_", job)
  text <- paste0("sam_", job, "() has no setting ", argument, "; ", advice)
  stop(as_condition(
    list(code = "unknown-setting", place = "", text = text, remedies = list()),
    c("samkit_input_error", "samkit_error", "error")
  ))
}

given_settings <- function(study, arguments) {
  if (length(arguments) && (is.null(names(arguments)) || !all(nzchar(names(arguments))))) {
    stop("name each setting, as in shock = \"PWM *= 1.1\"", call. = FALSE)
  }
  for (argument in setdiff(names(arguments), names(all_settings()))) {
    refuse_unknown(study$job, argument)
  }
  arguments <- Filter(Negate(is.null), arguments)
  unlist(unname(Map(function(argument, value) setting_values(study, argument, value), names(arguments), arguments)))
}

# Some jobs start from a SAM's own files, which may hold more than it does: printed totals, or a workbook's scenarios.
study_for <- function(job, x, arguments) {
  reads_again <- job %in% c("read", "check", "run", "solve", "vary", "multipliers")
  if (reads_again && inherits(x, "samkit_sam") && x$job == "read") {
    study <- new_study(job, x)
  } else {
    study <- new_study(job)
    sources <- if (is.character(x) && !is_table(x)) as.list(x) else items_of(x)
    study$paths <- vapply(unname(sources), function(source) file_name(study, source), "")
    study$settings <- if (is_table(x)) c(decimal = "point")
  }
  study$settings <- c(study$settings, given_settings(study, arguments))
  study
}
