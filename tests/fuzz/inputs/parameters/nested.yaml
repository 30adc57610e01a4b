armington: {"*": 2.5, c1: 1}
cet: &same 3
top_level: {activity: 0.4, "a?": 0}
value_added: *same
aggregation: {c2: .inf}
income: {c1: {hh: 0.8}}
frisch: -2
factor_use:
  lab: {a1: 900, a2: 260}
