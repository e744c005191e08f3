# 150 pumps failed by their seals, bearings or surges. What would a seal that never fails buy?
# The data is simulated, from the three laws below.
title: Pumps without seal failures
model: {name: competing, laws: {Seal: lognormal, Bearing: weibull, Surge: exponential}}
data: {file: pump-modes.csv, cause: mode}
without: [Seal]
quantiles: [0.1]
goodness: true
