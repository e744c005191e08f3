# A prototype's faults are found and mended in a test of eight phases. When will it run 75 hours between failures?
# The data is simulated, with a Weibull shape of 0.6.
title: Prototype growth
model: weibull
timeUnit: hours
data: {file: prototype-growth.csv, layout: repairs}
targetMtbf: 75
confidence: 0.9
intervals: auto
