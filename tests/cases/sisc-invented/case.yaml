model: sisc
sam: ../../../examples/sisc/ready.csv
accounts: ../../../examples/sisc/accounts.yaml
parameters: ../../../examples/sisc/parameters.yaml
