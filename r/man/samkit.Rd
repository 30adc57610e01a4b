\name{samkit}
\alias{samkit}
\alias{samkit-package}
\alias{sam_settings}
\title{Settings, failures and progress}
\description{Start with \code{\link{sam_read}} and \code{\link{sam_run}}. \code{sam_settings} lists a function's
settings.}
\usage{sam_settings(fun = "sam_run")}
\arguments{\item{fun}{The name of a function.}}
\value{A data frame of the settings, with their types, help, choices and defaults.}
\section{Settings}{
A setting has the name of the commands' option, with underscores for its dashes. One that may be repeated takes a
vector, as in \code{shock = c("PWM *= 1.1", "TMADJ = 0")}, or pairs, as in \code{role = c(ctax = "import-tax")}. One
that names a file also takes a data frame, or a named list in place of YAML.
}
\section{Failures and warnings}{
A failure is a condition of the class \code{samkit_error}. It is also \code{samkit_invalid} if the data or the model
fails, and \code{samkit_input_error} if a file or a setting cannot be used. It has a \code{code}, a \code{place} and
\code{remedies}. Each remedy is a list of arguments to add. If only some scenarios have no solution, its \code{results}
hold the others. A warning has the class \code{samkit_warning}, and the same fields.
}
\section{Progress}{
Long work shows its progress in an interactive session, and an interrupt stops it.
\code{options(samkit.progress = FALSE)} hides it, and \code{TRUE} always shows it.
}
\examples{head(sam_settings("sam_balance"))}
