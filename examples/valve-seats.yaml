# 41 diesel engines had their valve seats replaced as they wore. Are the engines getting worse?
# The data is Nelson and Doganaksoy's, as published in the R package survival.
title: Valve seats
model: weibull
data: {file: valve-seats.csv, layout: repairs}
times: [365, 730]
intervals: auto
