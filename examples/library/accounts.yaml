roles:
  sector: [farms, mills]
  labour: [labour]
  capital: [capital]
  household: [people]
