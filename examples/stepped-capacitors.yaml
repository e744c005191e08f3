# 48 capacitors went through two ovens whose temperature rose in steps. How long do they last under a daily cycle?
# The data is simulated, with 0.7 eV and a Weibull shape of 2.2.
title: Capacitors in steps
model: weibull
data: {file: stepped-capacitors.csv, profile: oven}
stresses: {celsius: arrhenius}
profiles:
  slow: [{for: 400, celsius: 85}, {for: 300, celsius: 105}, {for: 200, celsius: 125}, {for: 100, celsius: 145}]
  fast: [{for: 100, celsius: 105}, {for: 150, celsius: 125}, {for: 150, celsius: 145}]
  day: {repeat: true, steps: [{for: 8, celsius: 65}, {for: 16, celsius: 30}]}
use: {profile: day}
quantiles: [0.1]
intervals: auto
