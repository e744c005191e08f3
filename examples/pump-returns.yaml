# Ten months of shipments and returns (simulated). How many claims will the next year bring, and at what cost?
title: Pump returns
model: weibull
data: {file: pump-returns.csv, layout: nevada}
forecast:
  periods: 12
  warranty: 18
  shipments: [1700, 1700, 1800, 1800, 1800, 1900]
  cost: 240
