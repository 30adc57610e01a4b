model: stage
sam: ../../../examples/israel/ready.csv
accounts: ../../../examples/israel/accounts.yaml
parameters: ../../../examples/israel/parameters.yaml
