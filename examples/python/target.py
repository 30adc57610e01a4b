"""Which import elasticity makes dearer imports lower the exchange rate by 2.5%?"""
from scipy.optimize import brentq

import samkit

respond = samkit.vary("examples/israel/raw.csv", shock="PWM *= 1.1", change="armington", result="ER")
elasticity = brentq(lambda x: respond(x)["ER"].percent + 2.5, 1.1, 8)
print(f"{elasticity:.3f}")
