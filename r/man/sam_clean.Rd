\name{sam_clean}
\alias{sam_clean}
\title{Make a SAM ready for a model}
\description{Corrects cells and rewrites flows, as the command sam-clean does. \code{model} does the steps which that model
needs.}
\usage{sam_clean(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("clean")}}
\value{A SAM: see \link{samkit_sam}.}
\examples{
sam <- sam_balance(system.file("examples", "israel", "raw.csv", package = "samkit"))
sam_clean(sam, model = "stage")
}
