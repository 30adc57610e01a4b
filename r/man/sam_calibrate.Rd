\name{sam_calibrate}
\alias{sam_calibrate}
\title{Calibrate a model}
\description{Calibrates a model to a clean SAM, as the command sam-calibrate does.}
\usage{sam_calibrate(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("calibrate")}}
\value{A SAM that holds the model, for \code{\link{sam_solve}}.}
\examples{
ready <- system.file("examples", "israel", "ready.csv", package = "samkit")
sam_calibrate(ready, model = "stage", parameters = list(armington = 3))
}
