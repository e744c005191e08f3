# Changing a bearing at a planned stop costs 150, and a seizure 2,000. When should today's bearings be changed?
# The data is simulated, with a Weibull scale of 2,000 hours and a shape of 2.5.
title: When to change a bearing
model: weibull
data: {file: bearing-suppliers.csv, where: {supplier: Current}}
costs: {planned: 150, failure: 2000}
intervals: auto
