# The OECD's national input-output tables of total use, such as BEL2020ttl.csv. They are at basic prices.
units: USD millions
tables:
  - name: table of total use
    needs: {columns: [HFCE], rows: [TTL_*, VALU]}
    products: {codes: TTL_*}
    # The editions write D01T02, or A01_02 and B. They are matched with the rows by code, or else by their digits.
    industries: {codes: ["[A-U]", "[A-U][0-9]*", "[A-U]_[A-U]", "[A-U]T[A-U]"]}
    holds: use
    columns:
      HFCE: household
      NPISH: non-profit
      GGFC: government
      GFCF: investment
      INVNT: stocks
      DPABR | CONS_ABR: household  # purchases abroad, which IMPO includes
      CONS_NONRES: exports         # purchases by visitors
      EXPO: exports
      IMPO: -imports
      TOTAL: total
    rows:
      TXS_IMP_FNL: +imported-inputs  # taxes paid abroad, which are a part of the price of imports
      TXS_INT_FNL: +sales-tax
      VALU: factor
      TTL_INT_FNL: total
      OUTPUT: total
