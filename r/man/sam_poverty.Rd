\name{sam_poverty}
\alias{sam_poverty}
\title{Measure poverty and inequality}
\description{Measures them in a household survey, and under any results, as the command sam-poverty does.}
\usage{sam_poverty(x = NULL, ...)}
\arguments{
  \item{x}{Results, or \code{NULL} for the survey alone.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("poverty")}}
\value{Results: see \link{samkit_results}.}
\examples{
survey <- data.frame(spending = c(5, 8, 12, 20, 40))
as.data.frame(sam_poverty(survey = survey, welfare = "spending", line = 10))
}
