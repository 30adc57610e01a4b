scenarios:
  - name: two-shocks
    description: Dearer imports and more workers, with each one's part.
    shocks:
      imports: ["PWM *= 1.1"]
      workers: ["FS[flab] *= 1.05"]
  - name: uncertain
    description: Dearer imports, with uncertain trade elasticities.
    shocks: ["PWM *= 1.1"]
    sensitivity:
      method: latin-hypercube
      draws: 40
      vary:
        - {change: "armington *= x", uniform: [0.5, 1.5]}
        - {change: "cet *= x", uniform: [0.5, 1.5]}
  - name: sales-tax
    description: Sales tax rates from nothing to double.
    sweep: {change: "TSADJ = x", from: 0, to: 2, points: 9}
