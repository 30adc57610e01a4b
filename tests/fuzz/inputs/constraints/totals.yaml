totals: {c1: 112, a1: 91}
fixed: [[tax, "c*"]]
