title: An invented economy of three sectors
roles:
  sector: [farms, factories, services]
  capital: [capital]
  labour: [labour]
  household: [households]
  government: [government]
  savings: [investment]
  world: [abroad]
  production-tax: [output-tax]
  import-tax: [tariffs]
