# One function for each of the library's jobs.

made_by <- function(job, x, arguments, class = "samkit_sam") {
  study <- structure(study_for(job, x, arguments), class = c(class, "samkit_made"))
  start(study, "do_job", job)
  study
}

sam_read <- function(x, ...) {
  made_by("read", x, list(...))
}

sam_build <- function(x, ...) {
  made_by("build", x, list(...))
}

sam_balance <- function(x, ...) {
  made_by("balance", x, list(...))
}

sam_split <- function(x, ...) {
  made_by("split", x, list(...))
}

sam_aggregate <- function(x, ...) {
  made_by("aggregate", x, list(...))
}

sam_clean <- function(x, ...) {
  made_by("clean", x, list(...))
}

sam_calibrate <- function(x, ...) {
  made_by("calibrate", x, list(...))
}

sam_solve <- function(x, ...) {
  made_by("solve", x, list(...), "samkit_results")
}

sam_run <- function(x, ...) {
  made_by("run", x, list(...), "samkit_results")
}

sam_multipliers <- function(x, ...) {
  made_by("multipliers", x, list(...), "samkit_results")
}

sam_poverty <- function(x = NULL, ...) {
  made_by("poverty", x, list(...), "samkit_results")
}

sam_check <- function(x, ...) {
  sam <- made_by("check", x, list(...))
  models <- sam$settings[names(sam$settings) == "model"]
  findings <- call_library(sam, "check", if (length(models)) models[[length(models)]])
  messages_frame(findings, c("level", "code", "accounts", "text"))
}

sam_vary <- function(x, ..., change, result, scenario = NULL) {
  study <- study_for("vary", x, list(...))
  change <- as_utf8(change)
  result <- as_utf8(result)
  scenario <- if (length(scenario)) as_utf8(scenario)
  elements <- start(study, "vary", scenario, change, result)
  blank <- matrix(NA_real_, length(elements), 3, dimnames = list(elements, c("base", "value", "percent")))
  function(...) {
    amounts <- as.double(c(...))
    if (length(amounts) != length(change)) {
      stop("give one amount for each change: ", length(change), ", and not ", length(amounts), call. = FALSE)
    }
    if (!is_live(study)) {
      start(study, "vary", scenario, change, result)
    }
    figures <- .Call("respond", study$handle, amounts, blank, PACKAGE = "samkit")
    if (is.null(figures)) {
      hear(study)
    }
    figures
  }
}
