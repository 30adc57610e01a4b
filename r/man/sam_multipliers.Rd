\name{sam_multipliers}
\alias{sam_multipliers}
\title{Work out multipliers}
\description{Gives the fixed-price multipliers of an input-output table, or of a SAM, which it first balances.}
\usage{sam_multipliers(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("multipliers")}}
\value{Results: see \link{samkit_results}.}
\examples{
sam <- sam_read(system.file("examples", "israel", "raw.csv", package = "samkit"))
head(as.data.frame(sam_multipliers(sam, inject = c(cagri = 100))))
}
