# At which loads should 40 specimens be cycled, to find the S-N curve and its limit?
title: Loads for a fatigue test
model: {name: fatigue-limit, load: MPa}
timeUnit: cycles
assume:
  parameters: {mu: 19.5, slope: -1.8, sigma: 0.25, limit: 275, limitSigma: 0.05}
use: {MPa: 280}
test: {units: 40, duration: 10000000, range: {MPa: [250, 420]}}
criterion: d-optimal
