\name{sam_vary}
\alias{sam_vary}
\title{Make a scenario a function, for an optimiser}
\description{Each call of the function solves and verifies the scenario with other amounts. It works out again only what
rests on them.}
\usage{sam_vary(x, ..., change, result, scenario = NULL)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
  \item{change}{Inputs such as \code{"armington[cind]"}, or changes with an x, such as \code{"cet *= x"}.}
  \item{result}{Elements or variables, such as \code{"ER"} or \code{"QX"}.}
  \item{scenario}{The name of the scenario, if there are several.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("vary")}}
\value{A function of one amount for each change. It gives a matrix with a row for each element, and the columns
\code{base}, \code{value} and \code{percent}.}
\examples{
sam <- sam_read(system.file("examples", "israel", "raw.csv", package = "samkit"))
respond <- sam_vary(sam, shock = "PWM *= 1.1", change = "armington", result = "ER")
respond(3)
}
