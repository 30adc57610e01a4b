# Product by product, at basic prices: row 497 is the taxes that each user pays, and row 511 the imports of each product.
tables:
  - file: Croatia_2010.xlsx
    sheet: Table data english
    products: A431:A495
    industries: C430:BO430
    holds: use
    columns: {BQ: household, BR: household, BS: government, BU: savings, BV: stocks, BW: stocks, CD: exports}
    rows: {497: sales-tax, 499: labour, 500: production-tax, 503: capital, 511: imports}
