# The adhesive may fail far less than we guess. Which test does well whatever the truth, and what does 60,000 buy?
title: Adhesive, hedged
model: weibull
stresses: {celsius: arrhenius}
use: {celsius: 50}
timeUnit: days
assume:
  failProbability: {use: 0.001, max: 0.9, by: 183}
  parameters: {shape: 1.67}
test:
  budget: 60000
  costs: {unit: 120, time: 100}
  duration: 730   # the longest allowed
  range: {celsius: [50, 120]}
sensitivity:
  failProbability.use: [1.0e-8, 1.0e-6, 0.001]
  failProbability.max: [0.3, 0.9]
design: {robust: worst}
