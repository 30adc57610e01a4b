roles:
  activity: ["J.*"]
  commodity: ["I.*"]
  pass-through: ["X.*"]  # exports
  labour: ["L.*"]
  capital: [K.CAP]
  land: [K.LAND]
  household: ["AG.H*"]
  enterprise: [AG.FIRM]
  government: [AG.GVT]
  direct-tax: [AG.TD]
  import-tax: [AG.TM]
  sales-tax: [AG.TI]
  factor-use-tax: {AG.USK: L.USK, AG.SK: L.SK, AG.CAP: K.CAP, AG.LAND: K.LAND}
  savings: [OTH.INV]
  stocks: [OTH.VSTK]
  world: [AG.ROW]
