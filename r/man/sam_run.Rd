\name{sam_run}
\alias{sam_run}
\title{Go from a SAM to results}
\description{Reads, checks, balances, cleans, calibrates and solves, as the command sam-run does. It also takes a study
workbook, or supply and use tables.}
\usage{sam_run(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("run")}}
\value{Results: see \link{samkit_results}.}
\examples{
sam <- sam_read(system.file("examples", "israel", "raw.csv", package = "samkit"))
head(as.data.frame(sam_run(sam, shock = "PWM *= 1.1")))
}
