# The supply table and the use table of the US Bureau of Economic Analysis, with a sheet for each year.
# The patterns also take in the longer codes of the detailed tables, such as F01000.
units: USD millions
zeros: ["...", "---"]
tables:
  - name: supply table
    needs: {columns: [MCIF]}
    products: {codes: &codes ["[0-9]*", HS, ORE, FIRE, PROF, G, GF*, GS*, "S[0-9]*", Used, Other]}
    industries: {codes: *codes}
    holds: output
    columns:
      MCIF: +imports
      MADJ: +imports  # the c.i.f./f.o.b. adjustment
      Trade: +margin
      Trans: +margin
      MDTY: +import-tax
      code TOP: +sales-tax
      code SUB: sales-tax  # subsidies, with whichever sign closes the gaps
      T0*: total
    rows:
      T0*: total
  - name: use table
    needs: {columns: [F010*], rows: [V001*, T00OTOP | VABAS]}
    products: {codes: *codes}
    industries: {codes: *codes}
    holds: use
    columns:
      F010*: household
      F02*: investment
      F030*: stocks
      F040*: exports
      F06C* + F07C* + F10C* + F100: government
      F06* + F07* + F10*: investment
      T0*: total
    rows:
      V001*: labour
      V003*: capital
      T00OTOP + T00OSUB: production-tax  # later editions give the subsidies apart
      T00TOP: skip                       # the supply table has these by product
      T00SUB: skip
      VABAS: total
      VAPRO: gdp
      T0*: total
