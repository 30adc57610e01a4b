roles:
  activity: "a-*"
  commodity: "c-*"
  margin: margins
  labour: labour
  land: land
  capital: capital
  household: [rural-poor, rural-other, urban-poor, urban-other]
  enterprise: firms
  government: gov
  vat: vat
  import-tax: tariffs
  tax: fuel-subsidy
  direct-tax: income-tax
  savings: s-i
  world: world
