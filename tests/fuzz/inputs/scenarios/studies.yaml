scenarios:
  - name: groups
    description: Two shocks.
    closure: {government: direct-tax-replaces}
    shocks:
      imports: ['PWM["c*"] *= 1.1', "PWE[c1] += 0.1"]
      workers: "FS[lab] /= 1.05"
    sensitivity:
      method: monte-carlo
      draws: 4
      seed: 2
      all_tables: true
      vary:
        - {change: "armington *= x", triangular: [0.5, 1, 1.5], each: true}
        - {change: "cet[c2] = x", lognormal: [2, 0.1]}
  - name: sweep
    sweep: {change: "TSADJ = x", from: 0, to: 2, points: 3}
