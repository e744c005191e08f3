# Only the hotter oven had failures, so the data cannot give the activation energy. Experience gives a range for it.
# The data is simulated, with a Weibull shape of 2.
title: Failures in one oven
model: weibull
data: {file: one-hot-oven.csv}
stresses: {celsius: arrhenius}
priors:
  "energy:celsius": [0.5, 0.9]   # eV
  shape: [1.2, 4]
use: {celsius: 55}
quantiles: [0.1]
