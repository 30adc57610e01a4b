scenarios:
  - name: drought
    description: A fifth of the fresh water is lost.
    shocks: ["FS[fwat] *= 0.8"]
  - name: water-pricing
    description: Users lose their water subsidies, and the saving lowers income taxes. Extraction is capped at its base.
    closure: {government: direct-tax-replaces, factors: {fwat: {unemployed: {max_supply: 1}}}}
    shocks: ["TWATAADJ = 0"]
