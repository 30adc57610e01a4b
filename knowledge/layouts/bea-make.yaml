# The make table and the use table at producers' prices of the US Bureau of Economic Analysis, with a sheet for each year.
# A total has no code in most editions, and is then known by its name.
units: USD millions
zeros: ["...", "---"]
tables:
  - name: make table
    needs: {columns: [Used | Other | S00401, "[0-9][0-9]*[A-Z]* | GF* | GS*"]}
    products: {codes: &codes ["[0-9]*", HS, ORE, FIRE, PROF, G, GF*, GS*, "S[0-9]*", Used, Other], run: across}
    industries: {codes: *codes}
    holds: output
    columns:
      T0* + Total*: total
    rows:
      T0* + Total*: total
  - name: use table at producers' prices
    needs: {columns: [F010*], rows: [V001*, V002*]}
    products: {codes: *codes}
    industries: {codes: *codes}
    holds: use
    columns:
      F010*: household
      F02*: investment
      F030*: stocks
      F040*: exports
      F050*: -imports  # with their duties
      F06C* + F07C* + F10C* + F100: government
      F06* + F07* + F10*: investment
      T0* + Total*: total
      Sum of*: skip
    rows:
      V001*: labour
      V002*: +production-tax  # all taxes less subsidies, those on products too
      V003*: capital
      T0* + Total*: total
      Sum of*: skip
