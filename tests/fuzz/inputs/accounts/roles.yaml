roles:
  commodity: ["c?"]
  sector: [a1]
  margin: [a2]
  pass-through: [gov]
  factor-use-tax: {tax: lab}
sets:
  goods: [c1, commodity]
