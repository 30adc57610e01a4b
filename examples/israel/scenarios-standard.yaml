scenarios:
  - name: dearer-imports
    description: World prices of all imports rise by a tenth.
    shocks: ["pwm *= 1.1"]
