# The LED plan as Lim and Lim state it: two levels, and the approximate life law.
title: LED, two levels
model: {name: gamma-process, lifetime: birnbaum-saunders}
threshold: 0.5
stresses: {celsius: arrhenius}
use: {celsius: 50}
timeUnit: hours
assume:
  parameters:
    shape: {use: 0.00121475, max: 0.109348}   # for each hour
    scale: 0.026178
test:
  duration: 1500
  inspections: 20
  range: {celsius: [50, 150]}
  precision: {within: 0.2, probability: 0.9}
criterion: {name: quantile, p: 0.1}
design: {levels: 2}
sensitivity:
  scale: [0.023697, 0.026178, 0.029240]
  shape.use: [0.00109915, 0.00121475, 0.00134250]
  "shape:celsius": [-0.4713, -0.5303, -0.5892]   # minus the activation energy in eV
