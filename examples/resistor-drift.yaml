# 18 resistors drift at their own pace, and the gauge is noisy. When have 10% drifted by 2% at 55 C?
# The data is simulated, with 0.45 eV, sd[rate] = 0.3 and a noise of 0.02.
title: Resistor drift
model: linear-path
fixed: {start: 0}
data: {file: resistor-drift.csv, value: drift}
threshold: 2
stresses: {celsius: arrhenius}
use: {celsius: 55}
quantiles: [0.1]
intervals: auto
