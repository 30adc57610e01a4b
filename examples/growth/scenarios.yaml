years: {from: 0, to: 30, discount: 0.05}
baseline:
  description: Every volume grows by 2% a period, at constant prices.
  shocks: ["XG = steady_purchases", "s = steady_saving", "economy *= 1.02 each year"]
scenarios:
  - name: no-tariffs
    shocks: ["tm = 0"]
