\name{sam_aggregate}
\alias{sam_aggregate}
\title{Merge accounts}
\description{Adds up rows and columns by group, as the command sam-aggregate does.}
\usage{sam_aggregate(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("aggregate")}}
\value{A SAM: see \link{samkit_sam}.}
\examples{
groups <- data.frame(account = c("hj", "hao"), group = "homes")
sam_aggregate(system.file("examples", "israel", "ready.csv", package = "samkit"), map = groups)
}
