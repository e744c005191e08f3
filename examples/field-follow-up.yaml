# Bai, Choi and Hwang's setting: 5,370 units, half in harsh use, two causes and a warranty of 38 months.
# What share of the customers without a claim must be surveyed?
title: Follow-up shares
model: competing-weibull
stresses: {harsh: linear}
use: {harsh: 1}
assume:
  coefficients: {"rate[seal]:intercept": -11.98, "rate[seal]:harsh": 0.9, "rate[bearing]:intercept": -15.1, "rate[bearing]:harsh": 1.3}
  parameters: {"shape[seal]": 2, "shape[bearing]": 3}
test: {duration: 38}
design:
  kind: given
  levels:
    - {at: {harsh: 0}, units: 2685}
    - {at: {harsh: 1}, units: 2685}
simulation: {runs: 1000, followUp: [0.1, 0.3]}
