# The saturating path with two random effects, by nlme's linearisation, from starting values near the answer.
library(nlme)
d <- read.csv(commandArgs(TRUE)[1])
d$x <- 11604.518 * (1 / 468.15 - 1 / (d$celsius + 273.15))
print(nlme(wear ~ -exp(span) * expm1(-exp(rate + energy * x) * hours), d, fixed = rate + span + energy ~ 1,
           random = rate + span ~ 1 | unit, start = c(-7.5, 0.35, 0.65)))
