scenarios:
  - name: swaps
    closure:
      factors: {lab: {unemployed: {max_supply: 1.1}}, capital: specific}
      activities: {a1: may-shut-down}
      fix: [ER]
      free: [CAPWOR]
    shocks: ["ER -= 0.1"]
  - name: tied
    closure: {fix: KAPGOV, free: [TYHADJ, TSADJ], tie: [[TYHADJ, TSADJ]]}
