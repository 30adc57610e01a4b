units: millions
tables:
  - file: supply.csv
    products: A3:A6
    industries: C2:E2
    holds: output
    columns: {G: imports, H: margin, I: import-tax, J: sales-tax, K: sales-tax}
  - file: use.csv
    products: A3:A6
    industries: C2:E2
    holds: use
    columns: {G: household, H: government, I: savings, J: stocks, K: exports}
    rows: {7: labour, 8: production-tax, 9: capital}
