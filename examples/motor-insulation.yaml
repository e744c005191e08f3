# Class B insulation of 40 motors, tested at four temperatures. How long does it last at 130 C?
# Data: Nelson and Hahn, as published in the R package survival (imotor).
title: Motor insulation
model: lognormal
data: {file: motor-insulation.csv}
stresses: {celsius: arrhenius}
use: {celsius: 130}
quantiles: [0.1, 0.5]
times: [20000]
intervals: auto
