# 120 relays came from ten lots, which differ. How long does a relay from a new lot last at 2 A?
# The data is simulated, with a Weibull shape of 3 and sd[scale] = 0.45.
title: Relays from ten lots
model: weibull
data: {file: relay-lots.csv, time: kilocycles}
stresses: {amps: power}
random: {by: lot}
use: {amps: 2}
quantiles: [0.1]
intervals: auto
