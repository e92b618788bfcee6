# The mixed model of the marqLevAlg paper with lme4, by maximum likelihood and without lme4's own
# finite-difference check of the optimum.
#
#   Rscript lme4.R FILE.csv
#
# Each run prints its seconds and the log-likelihood.

suppressMessages(library(lme4))
data <- read.csv(commandArgs(trailingOnly = TRUE)[1])
data$i <- factor(data$i)
control <- lmerControl(calc.derivs = FALSE)
now <- function() as.numeric(Sys.time())

begin <- now()
runs <- 0
while (runs < 4 || now() - begin < 10) {
  before <- now()
  fit <- lmer(Y ~ t * X1 + X3 + (1 | i), data, REML = FALSE, control = control)
  cat(sprintf("%.9f %.17g\n", now() - before, as.numeric(logLik(fit))))
  runs <- runs + 1
}
