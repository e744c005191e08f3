# How many LEDs, at which temperatures, find the B10 life at 50 C within 20%, in 1,500 hours?
# Planning values: Lim and Lim's LED example, in degrees and hours.
title: LED
model: gamma-process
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
sensitivity:
  scale: [0.023697, 0.026178, 0.029240]
  shape.use: [0.00109915, 0.00121475, 0.00134250]
  "shape:celsius": [-0.4713, -0.5303, -0.5892]   # minus the activation energy in eV
