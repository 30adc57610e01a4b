# Product by product, with home use (table 1800) and imported use (1900) stacked on one sheet. Lines are named by code.
tables:
  - file: Croatia_2010.xlsx
    sheet: Table data english
    products: A522:A586
    industries: C521:BO521
    holds: use
    columns: &buyers {P3_S14 + P3_S15: household, P3_S13: government, P51: savings, P52 + P53: stocks, P6: exports}
    rows: {D21_M_D31: sales-tax, D1: labour, D29_M_D39: production-tax, B2G_B3G: capital}
  - file: Croatia_2010.xlsx
    sheet: Table data english
    products: A605:A669
    industries: C604:BO604
    holds: imported-use
    columns: *buyers
