# A crack in each of 12 panels was measured every 20,000 cycles, from a notch of 5 mm. When have 10% reached 15 mm?
# The data is simulated, with rate = 0.0012, exponent = 1.5, sd[rate] = 0.2 and a noise of 0.08.
title: Cracks in panels
model: paris-path
fixed: {start: 5}
data: {file: crack-growth.csv, unit: panel, time: kilocycles, value: mm}
failureLevel: 15
quantiles: [0.1]
intervals: auto
