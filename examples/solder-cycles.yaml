# Solder joints are cycled from -40 to 125 °C. What does that stand for in use? Life is in cycles.
# The constants are Norris and Landzberg's, for tin-lead solder.
title: Thermal cycling of solder joints
timeUnit: cycles
stresses: {swing: power, perDay: power, peak: arrhenius}
fixed: {"exponent:swing": -1.9, "exponent:perDay": 0.333, "energy:peak": 0.122}
use: {swing: 40, perDay: 2, peak: 60}
test: {at: {swing: 165, perDay: 24, peak: 125}, duration: 1000}
life: 7300
