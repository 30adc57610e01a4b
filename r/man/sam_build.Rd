\name{sam_build}
\alias{sam_build}
\title{Make a SAM from supply and use tables}
\description{Reads the tables by a recipe or a standard layout, as the command sam-build does.}
\usage{sam_build(x, ...)}
\arguments{
  \item{x}{The path of a recipe, or the paths of the tables.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("build")}}
\value{A SAM: see \link{samkit_sam}.}
\examples{
sam_build(system.file("examples", "tables", "recipe.yaml", package = "samkit"))
}
