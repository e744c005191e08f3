# How many units must last 2,000 hours at 125 °C to show 99% reliability over ten years at 55 °C?
title: Ten-year demonstration
model: weibull
fixed: {shape: 2, "energy:celsius": 0.7}   # from experience: the shape, and the activation energy in eV
stresses: {celsius: arrhenius}
use: {celsius: 55}
confidence: 0.9
timeUnit: hours
demonstrate: {reliability: 0.99, time: 87600, failures: [0, 1, 2], expected: 0.998}
test: {duration: 2000, at: {celsius: 125}}
