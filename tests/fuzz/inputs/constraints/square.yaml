totals: {hh: 125, gov: {value: 11, stderr: 0.5}, commodity: {min: 200, max: 230}}
fixed: [[sav, world]]
reliability: [[commodity, household, 0.25]]
sums:
  - {name: net-exports, cells: [[commodity, world], [world, commodity, -1]], min: -5, max: 0}
