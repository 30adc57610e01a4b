years: {from: 2025, to: 2035}
baseline:
  description: Everything grows by 3% a year.
  shocks: ["economy *= 1.03 each year"]
scenarios:
  - name: fuel-to-cash
    description: The fuel subsidy ends, and the poor get what it cost.
    shocks: ["TAXSCALE[fuel-subsidy] = 0 from 2026"]
    closure: {government: transfers-adjust}
  - name: wider-vat
    description: Services lose their exemption, and VAT rates fall to keep revenue the same.
    shocks: ["vat_exempt[c-services] = 0 from 2026", "tax_rate[vat,c-services] = 0.15 from 2026"]
    closure: {government: revenue-neutral-vat}
  - name: roads-on-loan
    description: Government builds roads for four years, and borrows abroad to pay for them.
    shocks: ["INFRAINV += 150 from 2026 to 2029"]
    closure: {foreign: government-borrows}
