# 50 steel specimens were cycled at six loads, until they broke or ran out at ten million cycles. Which load do 95% bear for two million?
# The data is simulated, with mu = 19.5, slope = -1.8, sigma = 0.25, limit = 275 and limitSigma = 0.05.
title: Steel under a cyclic load
model: {name: fatigue-limit, load: MPa}
data: {file: steel-fatigue.csv, time: cycles}
targetLife: 2000000
quantiles: [0.05]
use: {MPa: 280}
