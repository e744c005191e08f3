# 300 units can run for 10 months, in the lab or in the field. How many go where, to learn how much harsher the field is?
title: Lab or field
model: frailty-lab-field
assume:
  parameters: {lambda: 0.01, alpha: 1, k: 3}
test:
  units: 300
  duration: 10
  range: {site: [lab, field]}
criterion: {name: coefficient, of: "k:intercept"}
