scenarios:
  - name: devaluation
    description: The currency is devalued by 5%.
    shocks: ["EXR *= 1.05"]
