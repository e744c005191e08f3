# A setting of Lee, Park and Kang's study: independent parts.
# Each level stops at 1.5 times the mean life of a system in the standard environment.
model: frailty-none
stresses: {v: linear}
use: {v: 0.2}
quantiles: [0.1, 0.5, 0.9]
assume:
  causes: [A, B]
  coefficients: {"rate[A]:intercept": -0.3, "rate[A]:v": 0.5, "rate[B]:intercept": -0.1, "rate[B]:v": 0.7}
design:
  kind: given
  levels:
    - {at: {v: 1}, units: 100, duration: 0.49285}
    - {at: {v: 3}, units: 100, duration: 0.140067}
    - {at: {v: 5}, units: 100, duration: 0.0384723}
simulation:
  runs: 1000
  seed: 1
  analyze: [frailty-gamma, frailty-stable, frailty-none]
