# Ten LEDs ran for 100 hours at 150 C. An LED has failed when half of its light is gone.
# Data: the pilot test in Lim and Lim's paper on planning gamma-process degradation tests.
title: LED pilot at 150 C
model: gamma-process
data: {file: led-pilot.csv, unit: unit, time: hours, value: drop}
threshold: 0.5
quantiles: [0.1]
intervals: auto
