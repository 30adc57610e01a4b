rows: {c1: 115, c2: 108, lab: 66}
columns: {a1: 92, a2: 91, hh: 121}
