# Eurostat's supply and use tables, as JSON-stat, SDMX-CSV or TSV.
# In each cell, the first choice before a | that is complete counts, or else the one with most figures.
data-sets: true
spread: false  # true spreads the purchases by visitors and the c.i.f./f.o.b. adjustment over the goods
tables:
  - name: supply table (naio_10_cp15)
    needs: {columns: [OTTM | D21X31 | P7*]}
    products: &products {codes: CPA_*, classification: nace}
    industries: &industries {codes: "*", classification: nace}
    holds: output
    columns:
      # B0 is the EU and D0 the world outside it. U2, the euro area, and U3 make up B0.
      P7 | P7_B0 + P7_D0 | P7_U2 + P7_U3 + P7_D0: +imports
      OTTM: +margin
      D21X31: +sales-tax
      TOTAL + TS_BP + TS_PP: total
      "*": skip
    rows:
      <<: &adjustments
        OP_RES: abroad
        OP_NRES: visitors
        ADJ_P7 + ADJ_P6: cif-fob
      CPA_TOTAL + TOTAL: total
      "*": skip
  - name: use table (naio_10_cp16)
    needs: {columns: [P3_S14]}
    products: *products
    industries: *industries
    holds: use
    columns:
      P3_S14 + P3_S15: household
      P3_S13: government
      P51G: investment
      P5M | P52 + P53: stocks
      P6 | P6_B0 + P6_D0 | P6_U2 + P6_U3 + P6_D0: exports
      TOTAL + TFU + TU: total
      "*": skip
    rows:
      <<: *adjustments
      D1: labour
      B2A3G | B2A3N + P51C: capital
      D29X39: +production-tax
      CPA_TOTAL + TOTAL + B1G + P1: total
      "*": skip
