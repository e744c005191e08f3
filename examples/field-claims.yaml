# Every claim, and a tenth of the other units. The data is one simulated run of the follow-up study.
title: Field claims
model: competing-weibull
estimator: {name: pseudo-ml, population: 5370, warranty: {time: 38}}
data: {file: field-claims.csv}
stresses: {harsh: linear}
use: {harsh: 1}
quantiles: [0.1]
