# The OECD's national input-output tables with home and imported use apart, such as BEL2020dom.csv.
units: USD millions
tables:
  - name: table of home use
    needs: {columns: [HFCE], rows: [DOM_*, VALU]}
    products: {codes: DOM_*}
    industries: &industries {codes: ["[A-U]", "[A-U][0-9]*", "[A-U]_[A-U]", "[A-U]T[A-U]"]}
    holds: use
    columns: &columns
      HFCE: household
      NPISH: non-profit
      GGFC: government
      GFCF: investment
      INVNT: stocks
      DPABR | CONS_ABR: household  # purchases abroad
      CONS_NONRES: exports         # purchases by visitors
      EXPO: exports
      IMPO: -imports               # if it is empty, a product's imports are the sum of its IMP_ row
      TOTAL: total
    rows:
      TXS_IMP_FNL: +imported-inputs  # taxes paid abroad, which are a part of the price of imports
      TXS_INT_FNL: +sales-tax
      VALU: factor
      TTL_INT_FNL: total
      OUTPUT: total
      TTL_*: skip
  - name: table of imported use
    needs: {columns: [HFCE], rows: [IMP_*, VALU]}
    products: {codes: IMP_*}
    industries: *industries
    holds: imported-use
    columns: *columns
