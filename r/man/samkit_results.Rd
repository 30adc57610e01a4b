\name{samkit_results}
\alias{samkit_results}
\alias{as.data.frame.samkit_results}
\alias{sam_after}
\title{Results}
\description{Printing results gives their report, which a notebook shows as a page. \code{\link{sam_write}} writes it.}
\usage{
\method{as.data.frame}{samkit_results}(x, row.names = NULL, optional = FALSE, ...,
  table = "csv", variables = NULL, year = NULL)
sam_after(x, scenario = NULL, year = NULL)
}
\arguments{
  \item{x}{Results.}
  \item{row.names, optional, ...}{As for the generic function.}
  \item{table}{\code{"csv"} has the columns that the command writes as CSV. The others are \code{"ranges"},
    \code{"draws"}, \code{"poverty"}, \code{"scenarios"}, \code{"symbols"}, \code{"parameters"} and \code{"accounts"}.}
  \item{variables}{Names or patterns, such as \code{c("QX", "P*")}.}
  \item{year}{One year, of a study that has years.}
  \item{scenario}{A scenario's name. \code{NULL} gives the SAM as the run prepared it.}
}
\value{A data frame, in which an empty label is \code{""} and an empty number is \code{NA}. \code{sam_after} gives the
SAM after a scenario's shock.}
\examples{
raw <- system.file("examples", "israel", "raw.csv", package = "samkit")
results <- sam_run(raw, shock = "PWM *= 1.1")
as.data.frame(results, variables = "QX")
sam_after(results, "shock")
}
