# At which temperatures and ages should 60 seals be pulled apart, to find their B10 life at 40 C?
title: Seals to pull apart
model: {name: linear-path, time: power, response: log}
fixed: {power: 0.5}
data: {layout: destructive, direction: down}
failureLevel: 60
stresses: {celsius: arrhenius}
use: {celsius: 40}
timeUnit: weeks
assume:
  parameters: {start: 4.79, rate: {use: 0.0164, max: 0.178}, noise: 0.08}   # of the logarithm of strength
test: {units: 60, duration: 16, range: {celsius: [40, 100]}}
quantiles: [0.1]
