\name{sam_solve}
\alias{sam_solve}
\title{Solve scenarios}
\description{Solves scenarios on the model that \code{\link{sam_calibrate}} gave. Any other SAM is first prepared, as
\code{\link{sam_run}} does.}
\usage{sam_solve(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("solve")}}
\value{Results: see \link{samkit_results}.}
\examples{
ready <- system.file("examples", "israel", "ready.csv", package = "samkit")
results <- sam_solve(sam_calibrate(ready, model = "stage"), shock = "TMADJ = 0")
as.data.frame(results, variables = "ER")
}
