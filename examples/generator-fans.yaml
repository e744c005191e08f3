# 70 diesel generator fans in service, 12 of them failed. What share fails within an 8,000-hour warranty?
# Data: Nelson, as published in the R package survival (genfan).
title: Generator fans
model: weibull
data: {file: generator-fans.csv}
times: [8000]
intervals: auto
