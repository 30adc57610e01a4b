# R's values as the text that the library reads.

# Text of no declared encoding is left as it is if it can be UTF-8, as the locale may be C.
as_utf8 <- function(text) {
  text <- as.character(text)
  Encoding(text)[Encoding(text) == "unknown" & validUTF8(text)] <- "UTF-8"
  enc2utf8(text)
}

# A number keeps every digit, and is written with 15 where they are enough.
as_text <- function(values) {
  if (is.logical(values)) {
    return(tolower(values))
  }
  if (!is.numeric(values)) {
    return(as_utf8(values))
  }
  short <- sprintf("%.15g", as.double(values))
  tolower(ifelse(is.finite(values) & suppressWarnings(as.double(short)) != values, sprintf("%.17g", values), short))
}

csv_fields <- function(values) {
  fields <- if (is.numeric(values)) sprintf("%.17g", as.double(values)) else as_text(values)
  quoted <- grepl("[\",;|\t\r\n]", fields)
  fields[quoted] <- paste0("\"", gsub("\"", "\"\"", fields[quoted], fixed = TRUE), "\"")
  replace(fields, is.na(values), "")
}

is_table <- function(value) {
  is.data.frame(value) || length(dim(value)) == 2
}

# Row names are left out if they only number the lines.
as_csv <- function(table) {
  if (!is.data.frame(table)) {
    if (is.null(colnames(table))) {
      stop("the matrix has no column names; name its rows and columns", call. = FALSE)
    }
    table <- as.matrix(table)
    labels <- rownames(table)
    columns <- lapply(seq_len(ncol(table)), function(column) table[, column])
  } else {
    has_labels <- is.character(attr(table, "row.names")) || setequal(rownames(table), colnames(table))
    labels <- if (has_labels) rownames(table)
    columns <- unname(as.list(table))
  }
  headings <- c(if (!is.null(labels)) "", colnames(table))
  columns <- c(if (!is.null(labels)) list(labels), columns)
  lines <- do.call(paste, c(lapply(columns, csv_fields), sep = ","))
  charToRaw(paste0(c(paste(csv_fields(headings), collapse = ","), lines), "\n", collapse = ""))
}

json_text <- function(text) {
  text <- gsub("([\"\\\\])", "\\\\\\1", as_utf8(text))
  paste0("\"", gsub("\n", "\\n", text, fixed = TRUE), "\"")
}

json_pairs <- function(value) {
  paste0(json_text(names(value)), ": ", vapply(value, as_json, ""), recycle0 = TRUE)
}

# JSON is also YAML.
as_json <- function(value) {
  if (!is.null(names(value))) {
    paste0("{", paste(json_pairs(value), collapse = ",\n"), "}")
  } else if (is.list(value) || length(value) != 1) {
    paste0("[", paste(vapply(value, as_json, ""), collapse = ",\n"), "]")
  } else if (is.numeric(value) || is.logical(value)) {
    as_text(value)
  } else {
    json_text(value)
  }
}
