# The national input-output tables of WIOD's release of 2016, such as AUS_NIOT_nov16.xlsx. They are at basic prices.
units: USD millions
tables:
  - name: table of home use
    needs: {columns: [CONS_h, Origin], rows: [VA]}
    year: Year
    products: {codes: &codes ["[A-U]", "[A-U][0-9]*", "[A-U]_[A-U]"], where: {Origin: Domestic}}
    industries: {codes: *codes}
    holds: use
    columns:
      <<: &final-use
        CONS_h: household
        CONS_np: non-profit
        CONS_g: government
        GFCF: investment
        INVEN: stocks
        code EXP: exports
      code GO: total
    rows:
      TXSP: +sales-tax
      EXP_adj: +imported-inputs  # the c.i.f./f.o.b. adjustment on exports
      IntTTM: +imported-inputs   # international transport margins
      PURR: +imported-inputs     # purchases abroad by residents
      PURNR: visitors
      code VA: factor
      II_fob: total
      code GO: total
  - name: table of imported use
    needs: {columns: [CONS_h, Origin], rows: [VA]}
    year: Year
    products: {codes: *codes, where: {Origin: Imports}}
    industries: {codes: *codes}
    holds: imported-use
    columns: *final-use
