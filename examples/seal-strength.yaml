# Each seal is aged in an oven and then pulled apart. At which temperature do 10% fall below 60 N in five years?
# The data is simulated: the logarithm of strength falls with the root of time, at a rate of 0.4 eV, which for life is 0.8 eV.
title: Seal strength
model: {name: linear-path, time: power, response: log}
fixed: {power: 0.5}
data: {file: seal-strength.csv, layout: destructive, time: weeks, value: newtons, direction: down}
failureLevel: 60
stresses: {celsius: arrhenius}
use: {celsius: 40}
quantiles: [0.1]
targetLife: 260
intervals: auto
