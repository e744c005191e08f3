# An adhesive bond must last at 50 C. There are 300 samples, 183 days, and ovens that go to 120 C.
# Which temperatures, with how many samples each, best find the B10 life?
title: Adhesive bond
model: weibull
stresses: {celsius: arrhenius}
use: {celsius: 50}
timeUnit: days
assume:
  failProbability: {use: 0.001, max: 0.9}   # by the end of the test
  parameters: {shape: 1.67}
test:
  units: 300
  duration: 183
  range: {celsius: [50, 120]}
criterion: {name: quantile, p: 0.1}
sensitivity:
  failProbability.use: [0.0001, 0.001, 0.01]
  shape: [1.25, 2.5]
