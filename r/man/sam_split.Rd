\name{sam_split}
\alias{sam_split}
\title{Divide accounts}
\description{Divides accounts by a table of shares or by a household survey, as the command sam-split does.}
\usage{sam_split(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("split")}}
\value{A SAM: see \link{samkit_sam}.}
\examples{
shares <- data.frame(account = "hj", part = c("rural", "urban"), weight = c(1, 3))
sam_split(system.file("examples", "israel", "ready.csv", package = "samkit"), shares = shares)
}
