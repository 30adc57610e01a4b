model: stage
sam: ../../../examples/corners/ready.csv
accounts: ../../../examples/corners/accounts.yaml
parameters: ../../../examples/corners/parameters.yaml
