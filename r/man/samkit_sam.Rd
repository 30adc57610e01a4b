\name{samkit_sam}
\alias{samkit_sam}
\alias{as.data.frame.samkit_sam}
\alias{as.matrix.samkit_sam}
\alias{sam_accounts}
\alias{sam_messages}
\alias{sam_report}
\alias{sam_write}
\title{A SAM, and its portrait}
\description{A SAM never changes, and can be saved with \code{saveRDS}. In a notebook it shows its portrait.}
\usage{
\method{as.matrix}{samkit_sam}(x, ...)
\method{as.data.frame}{samkit_sam}(x, row.names = NULL, optional = FALSE, ...)
sam_accounts(x)
sam_messages(x)
sam_report(x, format = c("text", "html"))
sam_write(x, path, format = NULL)
}
\arguments{
  \item{x}{A SAM. The functions that start with \code{sam_} also take results.}
  \item{row.names, optional, ...}{As for the generic function.}
  \item{path}{The file to write.}
  \item{format}{Any of the commands' formats. \code{NULL} takes it from the end of the file's name.}
}
\value{In the square matrix, a cell is what its column's account pays its row's. \code{sam_accounts} gives each
account's role, and \code{sam_messages} every note and warning so far, as data frames. \code{sam_report} gives text.}
\examples{
sam <- sam_read(system.file("examples", "israel", "raw.csv", package = "samkit"))
sam_write(sam, tempfile(fileext = ".xlsx"))
}
