\name{sam_balance}
\alias{sam_balance}
\title{Balance a SAM}
\description{Makes each account's receipts equal its payments, as the command sam-balance does.}
\usage{sam_balance(x, ...)}
\arguments{
  \item{x}{A path, a data frame, a matrix with names, or what another of these functions gave.}
  \item{...}{Settings, by name. \link{samkit} says how to give them.}
}
\section{Settings}{\Sexpr[stage=render,results=rd]{samkit:::settings_rd("balance")}}
\value{A SAM: see \link{samkit_sam}.}
\examples{
sam_balance(system.file("examples", "israel", "raw.csv", package = "samkit"), method = "ras")
}
