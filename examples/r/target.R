# Which import elasticity makes dearer imports lower the exchange rate by 2.5%?
library(samkit)

respond <- sam_vary("examples/israel/raw.csv", shock = "PWM *= 1.1", change = "armington", result = "ER")
elasticity <- uniroot(function(x) respond(x)["ER", "percent"] + 2.5, c(1.1, 8), tol = 1e-9)$root
cat(sprintf("%.3f\n", elasticity))
