years: {from: 2004, to: 2014}
baseline:
  targets: {GDPREAL: ADVAADJ}
  shocks:
    - GDPREAL *= 1.04 each year
    - FS[labour] *= 1.02 each year
    - population *= 1.02 each year
    - fixed_flows *= 1.04 each year
scenarios:
  - name: tax-cut
    closure: {government: direct-tax-replaces}
    shocks: ["TSADJ = 1/2 over 2007 to 2010"]
  - name: dear-imports
    shocks: ["PWM *= 1.1 from 2006 to 2008"]
