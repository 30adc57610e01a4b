\name{sam_check}
\alias{sam_check}
\title{Say what is wrong with a SAM}
\description{Gives what the command sam-check finds. The SAM is valid if no \code{level} is \code{"error"}.}
\usage{sam_check(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("check")}}
\value{A data frame with a line for each finding: its \code{level}, \code{code}, \code{accounts}, \code{text} and
\code{remedies}.}
\examples{
sam_check(system.file("examples", "israel", "raw.csv", package = "samkit"))$text
}
