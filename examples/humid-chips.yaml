# Peck's model of corrosion in moulded chips: life = A × humidity^b × exp(Ea / kT).
# Peck writes humidity^−n, so his n of about 2.7 is a coefficient of about −2.7 here: more humidity, a shorter life.
# The data is simulated, with n = 2.66, Ea = 0.79 eV and a Weibull shape of 2.5.
title: Chips in damp heat
model: weibull
data: {file: humid-chips.csv}
stresses: {celsius: arrhenius, humidity: power}
use: {celsius: 40, humidity: 60}
quantiles: [0.01]
times: [87600]
intervals: auto
