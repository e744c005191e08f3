# Thirty bearings from each of three suppliers ran for up to 4,000 hours. Is either better than today's?
# The data is simulated, with Weibull scales of 2,000, 1,900 and 3,800 hours.
title: Bearings from three suppliers
model: weibull
data: {file: bearing-suppliers.csv}
by: supplier
reference: Current
quantiles: [0.1, 0.5]
intervals: auto
