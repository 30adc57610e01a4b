# Row 73 and column CD are the c.i.f./f.o.b. adjustment, and row 75 is purchases abroad and by visitors.
title: Panama 2017
units: million balboas
tables:
  - file: PAN_COU_2017_PRECIOSCORRIENTES_60x70.xlsx
    sheet: Oferta
    products: &products ["A12:A71", A73, A75]
    industries: &industries ["C10:BJ10", "BL10:BN10", "BP10:BV10"]
    holds: output
    columns: {CA: imports, CB: imports, CD: imports, CF: sales-tax, CG: import-tax, CH: export-tax, CI: sales-tax,
              CK: sales-tax, CL: margin, CM: margin}
  - file: PAN_COU_2017_PRECIOSCORRIENTES_60x70.xlsx
    sheet: Utilización
    products: *products
    industries: *industries
    holds: use
    columns: {BZ: exports, CA: exports, CC: household, CD: household, CE: government, CF: government, CI: savings,
              CJ: stocks, CK: stocks}
    rows: {79: factor}
