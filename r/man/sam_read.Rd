\name{sam_read}
\alias{sam_read}
\title{Read a SAM}
\description{Finds the SAM in a file or a data frame, and gives it the roles and corrections that you name. A data frame
may be square, with the accounts as its row names, or long, with a row, a column and a value on each line. Its missing
cells are zero.}
\usage{sam_read(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("read")}}
\value{A SAM: see \link{samkit_sam}.}
\examples{
sam <- sam_read(system.file("examples", "israel", "raw.csv", package = "samkit"))
as.matrix(sam)[1:3, 1:3]
}
