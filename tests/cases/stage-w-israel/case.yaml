model: stage-w
sam: ../../../examples/israel/ready.csv
accounts: ../../../examples/israel/accounts.yaml
parameters: ../../../examples/israel/parameters-water.yaml
