# What the functions return: a SAM, or results.

content_of <- function(x, format) {
  format <- as_utf8(format)[1]
  is_report <- inherits(x, "samkit_results") || format %in% c("text", "html")
  call_library(live(x), "content", format, is_report, ignored = if (format %in% "xml") "setting-not-used" else "")
}

# Results are as sam-run writes them, and so without the ranges that a report may have added.
stream_of <- function(x, with_results = live(x)$job %in% c("run", "solve")) {
  if (with_results) content_of(x, "xml") else call_library(live(x), "content", "xml", FALSE)
}

# A survey has a table of its own, so it is no fault that the others leave it out.
table_of <- function(x, name) {
  list2DF(call_library(live(x), "table", as_utf8(name)[1], ignored = "setting-not-used"))
}

sam_of_stream <- function(bytes) {
  sam <- new_study("read")
  sam$paths <- hold_file(sam, "the SAM", bytes)
  structure(sam, class = c("samkit_sam", "samkit_made"))
}

# Works out `value` while the results have other settings of their report.
showing <- function(x, arguments, value) {
  lent <- given_settings(live(x), arguments)
  on.exit({
    for (name in names(lent)) {
      call_library(x, "set", name, NULL)
    }
    give_settings(x, x$settings[names(x$settings) %in% names(lent)])
  })
  give_settings(x, lent)
  value
}

sam_accounts <- function(x) {
  table_of(x, "accounts")
}

sam_messages <- function(x) {
  messages_frame(live(x)$messages, c("level", "code", "place", "text"))
}

sam_after <- function(x, scenario = NULL, year = NULL) {
  if (is.null(scenario)) {
    return(sam_of_stream(stream_of(x, with_results = FALSE)))
  }
  stopifnot(inherits(x, "samkit_results"))
  sam_of_stream(showing(x, list(sam = scenario, year = year), content_of(x, "xml")))
}

sam_report <- function(x, format = c("text", "html")) {
  as_utf8(rawToChar(content_of(x, match.arg(format))))
}

sam_write <- function(x, path, format = NULL) {
  if (is.null(format)) {
    suffix <- tolower(tools::file_ext(path))
    format <- switch(paste0(".", suffix), . = , .txt = "text", .htm = "html", .gms = "gams", suffix)
  }
  bytes <- content_of(x, format)
  writeBin(bytes, path)
  invisible(x)
}

as.matrix.samkit_sam <- function(x, ...) {
  call_library(live(x), "matrix")
}

# The generic names the argument row.names.
as.data.frame.samkit_sam <- function(x, row.names = NULL, optional = FALSE, ...) { # nolint: object_name_linter.
  as.data.frame(as.matrix(x), row.names = row.names, optional = TRUE)
}

as.data.frame.samkit_results <- function(x, row.names = NULL, optional = FALSE, ..., # nolint: object_name_linter.
                                         table = "csv", variables = NULL, year = NULL) {
  frame <- showing(x, list(variables = variables, year = year), table_of(x, table))
  as.data.frame(frame, row.names = row.names)
}

print.samkit_sam <- function(x, ...) {
  cells <- as.matrix(x)
  cat("A SAM of", nrow(cells), "accounts and", sum(cells != 0), "cells\n")
  invisible(x)
}

print.samkit_results <- function(x, ...) {
  cat(sam_report(x))
  invisible(x)
}

escape_html <- function(text) {
  entities <- c("&" = "&amp;", "<" = "&lt;", ">" = "&gt;", "\"" = "&quot;", "\n" = "&#10;")
  for (sign in names(entities)) {
    text <- gsub(sign, entities[[sign]], text, fixed = TRUE)
  }
  text
}

# For a notebook. The page has styles and scripts of its own, so a frame keeps it apart. There a link within the page
# would lead to the notebook's address, unless it names the frame's.
html_frame <- function(obj, ...) {
  page <- tryCatch(suppressWarnings(sam_report(obj, "html"), classes = "samkit_warning"), samkit_error = identity)
  if (inherits(page, "error")) {
    return(paste0("<pre>", escape_html(conditionMessage(page)), "</pre>"))
  }
  paste0(
    "<iframe srcdoc=\"", escape_html(gsub("<a href=\"#", "<a href=\"about:srcdoc#", page, fixed = TRUE)),
    "\" sandbox=\"allow-scripts allow-downloads\" title=\"samkit\" style=\"width: 100%; height: 42em; border: 0\">",
    "</iframe>"
  )
}

# Only knitr calls this, so it is loaded.
knit_made <- function(x, ...) {
  if (!getExportedValue("knitr", "is_html_output")(excludes = c("markdown", "gfm"))) {
    return(cat(sam_report(x)))
  }
  structure(paste0("\n```{=html}\n", html_frame(x), "\n```\n"), class = "knit_asis")
}
