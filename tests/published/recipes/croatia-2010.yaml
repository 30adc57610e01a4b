# Rows 72 and 154 are the c.i.f./f.o.b. adjustment, 73 and 155 purchases abroad, and 156 purchases by visitors.
title: Croatia 2010
units: thousand kuna
tables:
  - file: Croatia_2010.xlsx
    sheet: Table data english
    products: ["A6:A70", "A72:A73"]
    industries: C5:BO5
    holds: output
    columns: {BU: imports, BW: margin, BX: sales-tax}
  - file: Croatia_2010.xlsx
    sheet: Table data english
    products: ["A88:A152", "A154:A156"]
    industries: C87:BO87
    holds: use
    columns: {BQ: household, BR: household, BS: government, BU: savings, BV: stocks, BW: stocks, CD: exports}
    rows: {158: labour, 159: production-tax, 162: capital}
