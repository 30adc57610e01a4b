<?xml version="1.0" encoding="UTF-8"?>
<samkit version="1">
 <history>
  <command>sam-calibrate economy.csv --accounts economy.yaml --model stage --elasticities gtap --sectors sectors.csv</command>
  <command>sam-solve --shock 'PWM *= 1.1' --ranges</command>
 </history>
 <accounts>
  <account name="aagr" role="activity"/>
  <account name="aman" role="activity"/>
  <account name="cagr" role="commodity"/>
  <account name="cman" role="commodity"/>
  <account name="labour" role="labour"/>
  <account name="capital" role="capital"/>
  <account name="hhd" role="household"/>
  <account name="gov" role="government"/>
  <account name="stax" role="sales-tax"/>
  <account name="mtax" role="import-tax"/>
  <account name="dtax" role="direct-tax"/>
  <account name="s-i" role="savings"/>
  <account name="row" role="world"/>
  <set name="food">
   <member>cagr</member>
  </set>
 </accounts>
 <cells>
  <cell row="aagr" column="cagr" value="1200.5"/>
  <cell row="aman" column="cman" value="2400.25"/>
  <cell row="cagr" column="aagr" value="200"/>
  <cell row="cagr" column="aman" value="300"/>
  <cell row="cagr" column="hhd" value="700.5"/>
  <cell row="cagr" column="s-i" value="50"/>
  <cell row="cagr" column="row" value="150"/>
  <cell row="cman" column="aagr" value="300"/>
  <cell row="cman" column="aman" value="900"/>
  <cell row="cman" column="hhd" value="1100"/>
  <cell row="cman" column="gov" value="350"/>
  <cell row="cman" column="s-i" value="400.25"/>
  <cell row="cman" column="row" value="450"/>
  <cell row="labour" column="aagr" value="400.5"/>
  <cell row="labour" column="aman" value="700"/>
  <cell row="capital" column="aagr" value="300"/>
  <cell row="capital" column="aman" value="500.25"/>
  <cell row="hhd" column="labour" value="1100.5"/>
  <cell row="hhd" column="capital" value="800.25"/>
  <cell row="hhd" column="gov" value="50"/>
  <cell row="gov" column="stax" value="250"/>
  <cell row="gov" column="mtax" value="100"/>
  <cell row="gov" column="dtax" value="100"/>
  <cell row="stax" column="cagr" value="50"/>
  <cell row="stax" column="cman" value="200"/>
  <cell row="mtax" column="cagr" value="10"/>
  <cell row="mtax" column="cman" value="90"/>
  <cell row="dtax" column="hhd" value="100"/>
  <cell row="s-i" column="hhd" value="50.25"/>
  <cell row="s-i" column="gov" value="50"/>
  <cell row="s-i" column="row" value="350"/>
  <cell row="row" column="cagr" value="140"/>
  <cell row="row" column="cman" value="810"/>
 </cells>
 <model name="stage">model "STAGE, a single-country model (McDonald)"

# What every model reads from a SAM in the same way.

one government, world
provide government, world

set taxes = sales-tax + production-tax + direct-tax + factor-income-tax + import-tax + export-tax + excise-tax
    + value-added-tax + factor-use-tax + water-tax + water-use-tax + tax  "all tax accounts"
set act = a in activity if SAM[a, account] != 0  "activities with output"
set made = a in activity, c in commodity if SAM[a, c] != 0  "who makes what"
set used = f in factor, a in activity if SAM[f, a] != 0  "who employs what"
set employed = f in factor if SAM[f, activity] != 0  "factors that some activity uses"
set ce = c in commodity if SAM[c, world] != 0  "exported commodities"
set cm = c in commodity if SAM[world, c] != 0  "imported commodities"
set cx = c in commodity if output[c] != 0  "commodities made at home"
set cd = c in commodity if homesales[c] != 0  "commodities made and sold at home"
set cq = cd + cm  "commodities on the home market"

input armington[c in commodity] = 2  "substitution between imports and home goods"
input cet[c in commodity] = 2  "transformation between exports and home sales"
input factor_use[(f, a) in used] = SAM[f, a]  "physical quantity of a factor"
tag trade-elasticity:  armington, cet

parameter output[c in commodity] = SAM[activity, c]  "base output"
parameter exports[c in commodity] = SAM[c, world] - SAM[export-tax, c]  "base exports at the producer's price"
parameter homesales[c in commodity] =
    if abs(output[c] - exports[c]) &gt; 1e-10 * output[c] then output[c] - exports[c]  "base output sold at home"
parameter hhspend[c in commodity] = SAM[c, household]  "base household spending on a good"

require has_household "the SAM has no household that buys goods; check the roles":  SAM[commodity, household] != 0
require positive_factor_payments[(f, a) in used]
    "a factor payment is negative; run sam-clean --negative-factors":  SAM[f, a] &gt; 0
require positive_output[(a, c) in made] "output is negative; run sam-clean --activities":  SAM[a, c] &gt; 0
require exports_have_value[c in ce] "exports are all tax and margin; run sam-clean --markets":
    exports[c] != 0
require exports_within_output[c in commodity] "exports exceed output; run sam-clean --re-exports":  homesales[c] &gt;= 0
require factor_use_valid[(f, a) in used] "factor_use must be above 0":  factor_use[f, a] &gt; 0 and factor_use[f, a] &lt; inf
require trade_elasticities[c in commodity] "armington and cet must be 0 or more":  armington[c] &gt;= 0 and cet[c] &gt;= 0

price WF[f in employed] = SAM[f, activity] / factor_use[f, activity]  "mean price of a factor"
real price WFDIST[(f, a) in used] = SAM[f, a] / factor_use[f, a] / WF[f]  "an activity's ratio to the mean factor price"
price WFMIN[f in employed] = WF[f]  "floor under a factor's price, where the closure has one"
quantity FSMAX[f in employed] = factor_use[f, activity]  "limit on a factor's use, where the closure has one"
value WALRAS = 0  "slack, which Walras' law makes zero"
value GDPEXP  "GDP from spending"
value GDPVA  "GDP from incomes"
value GDPPROD  "GDP from production"
real value GDPREAL  "GDP at base prices"

fix WFMIN, FSMAX

cell [government, t in taxes] = rest

check gdp_by_income "GDP from incomes must equal GDP from spending":  GDPVA = GDPEXP
check gdp_by_production "GDP from production must equal GDP from spending":  GDPPROD = GDPEXP
check walras "Walras' law fails, so some income is lost or made up; do shares still add up to 1?":
    GDPEXP + WALRAS = GDPEXP

variant income-tax "income tax holds the budget":  government direct-tax-replaces
    if SAM[taxes, household + enterprise] != 0
variant unemployed "labour is unemployed":  factors[f in labour &amp; employed] unemployed

# Trade and commodity prices. A nest with one input is an identity, which covers goods not traded or not sold at home.

input export_demand[c in commodity] = 0  "elasticity of world demand; 0 is a price taker"
require export_demand_valid[c in commodity] "export_demand must be finite and 0 or more":
    export_demand[c] &gt;= 0 and export_demand[c] &lt; inf

set cen = commodity - ce  "commodities not exported"
set ced = c in ce if export_demand[c] &gt; 0  "exports that face a demand curve"
set cedn = commodity - ced  "commodities that face none"
set cmn = commodity - cm  "commodities not imported"
set cxn = commodity - cx  "commodities not made at home"
set cdn = commodity - cd  "commodities with no home sales of home output"

parameter econ[c in ced] = QE[c]  "export demand at the price of substitutes"
parameter eta[c in ced] = export_demand[c]  "elasticity of export demand"
parameter pwse[c in ced] = PWE[c]  "world price of substitutes for an export"
parameter comtotsh[c in cq] = hhspend[c] / hhspend[commodity]  "weight in the consumer price index"
parameter vddtotsh[c in cd] = homesales[c] / homesales[commodity]  "weight in the producer price index"

price ER = 1  "exchange rate, in domestic currency per foreign unit"
real price PWE[c in ce] = SAM[c, world] / exports[c]  "world price of exports"
real price PWM[c in cm] = SAM[world, c] / QM[c]  "world price of imports"
price PE[c in ce] = 1  "domestic price of exports"
price PM[c in cm] = 1  "domestic price of imports"
price PD[c in cd] = 1  "price of home sales"
price PXC[c in cx] = 1  "producer price"
price PQS[c in cq] = 1  "supply price of the composite good"
price PQD[c in cq]  "purchaser price"
price CPI  "consumer price index"
price PPI  "producer price index"
quantity QE[c in ce] = exports[c]  "exports"
quantity QM[c in cm] = SAM[world + import-tax, c]  "imports"
quantity QD[c in cd] = homesales[c]  "home sales of home output"
quantity QXC[c in cx] = output[c]  "output of a commodity"
quantity QQ[c in cq] = QD[c] + QM[c]  "supply of the composite good"

equation PEDEF[c in ce] "export price":  PE[c] = PWE[c] * ER * (1 - TE[c])
equation CET[c in cx] "output is shared between markets":
    QXC[c] at PXC[c] = cet(cet[c], QE[c] at PE[c], QD[c] at PD[c])
equation ESUPPLY[c in ce] "export supply":  QE[c] at PE[c] = supply(cet[c], QXC[c] at PXC[c])
equation DSUPPLY[c in cd] "home supply":  QD[c] at PD[c] = supply(cet[c], QXC[c] at PXC[c])
equation EDEMAND[c in ced] "export demand":  QE[c] = econ[c] * (PWE[c] / pwse[c]) ^ -eta[c]

equation PMDEF[c in cm] "import price":  PM[c] = PWM[c] * (1 + TM[c]) * ER
equation ARMINGTON[c in cq] "the composite good":
    QQ[c] at PQS[c] = ces(armington[c], QM[c] at PM[c], QD[c] at PD[c])
equation COSTMIN[c in cm] "import demand":  QM[c] at PM[c] = demand(armington[c], QQ[c] at PQS[c])
equation DDEMAND[c in cd] "demand for home goods":  QD[c] at PD[c] = demand(armington[c], QQ[c] at PQS[c])

equation PQDDEF[c in cq] "purchaser price":  PQD[c] = PQS[c] * (1 + TS[c] + TEX[c])
equation CPIDEF "consumer price index":  CPI = sum(c in cq: comtotsh[c] * PQD[c])
equation PPIDEF "producer price index":  PPI = sum(c in cd: vddtotsh[c] * PD[c])

cell [c in ce, world] = PWE[c] * ER * QE[c]
cell [world, c in cm] = PWM[c] * ER * QM[c]

# Production: output over value added and intermediates, and value added over factors.

# Free disposal. An activity makes its goods in fixed shares, so there may be more of one than is wanted at any price.

set cjoint = c in cx if sum(a in act if (a, c) in made and SAM[a, c] &lt; SAM[a, commodity]: 1) &gt; 0
    "goods made jointly with others"
rate GLUT[c in cjoint] = 0  "share of a good's output that is left unsold"

fix GLUT

closure goods[c in cjoint] all-sold "all that is made is sold"
default goods[c in cjoint] all-sold

# In STAGE all buyers pay one price. A model in which they do not extends these definitions.

# A model in which buyers pay taxes beside their purchases replaces this.

define spent(c, b) = SAM[c, b]  "what a buyer spends on a good in the base"


define invoiced(c, b) = PQD[c]  "the price at which a buyer's purchase stands in the SAM"
define paid(c, b) = invoiced(c, b)  "what a unit costs the buyer in all"
define intermediate(c, a) = ioqtdqd[c, a] * QINT[a]  "an activity's use of a good"


input top_level[a in activity] = 0  "substitution between value added and intermediates"
input value_added[a in activity] = 0.8  "substitution within value added"
input aggregation[c in commodity] = 4  "substitution between the producers of one good"
require production_elasticities[a in activity] "top_level and value_added must be 0 or more":
    top_level[a] &gt;= 0 and value_added[a] &gt;= 0
require aggregation_valid[c in commodity] "aggregation must be 0 or more":  aggregation[c] &gt;= 0

set inputs = c in commodity, a in activity if SAM[c, a] != 0  "intermediate inputs"
set aint = a in activity if sum(c in commodity if (c, a) in inputs: SAM[c, a]) != 0  "activities with intermediates"
set ava = a in activity if addedvalue[a] != 0  "activities with value added"
set aqx = a in activity if top_level[a] &gt; 0  "activities with a CES top level"
set aqxn = activity - aqx  "activities with a Leontief top level"
set cxac = c in cx if aggregation[c] &lt; inf  "goods that differ by producer"
set cxacn = commodity - cxac  "homogeneous goods"

parameter addedvalue[a in activity] = SAM[factor + factor-use-tax, a]  "base value added"
parameter ioqtdqd[(c, a) in inputs] = spent(c, a) / paid(c, a) / QINT[a]
    "input per unit of the intermediate bundle"
parameter ioqxacqx[(a, c) in made] = SAM[a, c] / QX[a]  "a good's share in an activity's output"
parameter adxb[a in act] = 1  "base efficiency of output"
parameter dabadx[a in act] = 0  "change in it"
parameter adx01[a in act] = 0  "weight of DADX"
parameter advab[a in ava] = 1  "base efficiency of value added"
parameter dabadva[a in ava] = 0  "change in it"
parameter adva01[a in ava] = 0  "weight of DADVA"

rate ADX[a in act]  "efficiency of output"
rate ADXADJ = 1  "scales every ADX"
rate DADX = 0  "adds to the ADX chosen by adx01"
rate ADVA[a in ava]  "efficiency of value added"
rate ADVAADJ = 1  "scales every ADVA"
rate DADVA = 0  "adds to the ADVA chosen by adva01"
rate ADFD[(f, a) in used] = 1  "efficiency of a factor in an activity"
price PX[a in act] = 1  "price of an activity's output"
price PXCOST[a in act] = 1 - TX[a]  "unit cost"
value LOSS[a in act] = 0  "loss per unit, in an activity that has shut down"
price PXAC[(a, c) in made] = 1  "price of a good from one activity"
price PVA[a in ava] = 1  "price of value added"
price PINT[a in aint]  "price of the intermediate bundle"
price WFA[(f, a) in used]  "cost of an efficiency unit of a factor"
quantity QX[a in act] = SAM[a, commodity]  "output of an activity"
quantity QXAC[(a, c) in made]  "output of a good by an activity"
quantity QVA[a in ava] = addedvalue[a]  "value added"
quantity QINT[a in aint] = sum(c in cq if (c, a) in inputs: spent(c, a) / paid(c, a))
    "the intermediate bundle"
quantity QINTD[c in cq]  "intermediate demand"
quantity FD[(f, a) in used] = factor_use[f, a]  "factor demand"
value VINT  "value of all intermediate inputs"

equation ADXEQ[a in act] "efficiency of output":  ADX[a] = (adxb[a] + dabadx[a]) * ADXADJ + DADX * adx01[a]
equation QXPRODFN[a in act] "the top level":
    QX[a] / ADX[a] at PXCOST[a] * ADX[a] = ces(top_level[a], QVA[a] at PVA[a], QINT[a] at PINT[a])
equation QVADEF[a in ava] "demand for value added":
    QVA[a] at PVA[a] = demand(top_level[a], QX[a] / ADX[a] at PXCOST[a] * ADX[a])
equation QINTDEF[a in aint] "demand for the intermediate bundle":
    QINT[a] at PINT[a] = demand(top_level[a], QX[a] / ADX[a] at PXCOST[a] * ADX[a])
equation PVADEF[a in act] "zero profit":  PX[a] = (PXCOST[a] - LOSS[a]) / (1 - TX[a])
equation PINTDEF[a in aint] "price of intermediates":  PINT[a] = sum(c in cq: ioqtdqd[c, a] * paid(c, a))
equation QINTDEQ[c in cq] "intermediate demand":  QINTD[c] = sum(a in aint: ioqtdqd[c, a] * QINT[a])
equation VINTEQ "value of intermediates":  VINT = sum(a in aint: PINT[a] * QINT[a])

equation ADVAEQ[a in ava] "efficiency of value added":  ADVA[a] = (advab[a] + dabadva[a]) * ADVAADJ + DADVA * adva01[a]
equation WFADEF[(f, a) in used] "factor cost":  WFA[f, a] = WF[f] * WFDIST[f, a] * (1 + TF[f, a]) / ADFD[f, a]
equation QVAPRODFN[a in ava] "value added":
    QVA[a] / ADVA[a] at PVA[a] * ADVA[a] = ces(value_added[a], FD[f, a] * ADFD[f, a] at WFA[f, a] for f in factor)
equation QVAFOC[(f, a) in used] "factor demand":
    FD[f, a] * ADFD[f, a] at WFA[f, a] = demand(value_added[a], QVA[a] / ADVA[a] at PVA[a] * ADVA[a])

equation ACTIVOUT[(a, c) in made] "an activity makes its goods in fixed shares":
    QXAC[a, c] = ioqxacqx[a, c] * (1 - GLUT[c]) * QX[a]
equation PXDEF[a in act] "revenue per unit":  PX[a] = sum(c in cx: ioqxacqx[a, c] * (1 - GLUT[c]) * PXAC[a, c])
equation COMOUT[c in cx] "a good's output aggregates its producers'":
    QXC[c] at PXC[c] = ces(aggregation[c], QXAC[a, c] at PXAC[a, c] for a in act)
equation COMOUTFOC[(a, c) in made] "demand for each producer's good":
    QXAC[a, c] at PXAC[a, c] = demand(aggregation[c], QXC[c] at PXC[c])

cell [a, c] = PXAC[a, c] * QXAC[a, c] for (a, c) in made
cell [c, a] = invoiced(c, a) * intermediate(c, a) for (c, a) in inputs
cell [f, a] = WF[f] * WFDIST[f, a] * FD[f, a] for (f, a) in used

closure goods[c in cjoint] may-glut "some is left unsold once its price is a thousandth of its base":
    free GLUT[c], hold PXC[c] &gt;= 0.001 * rel(CPI) complements GLUT[c] &gt;= 0

# Incomes and spending of factors, households, enterprises and government.

# Calibration of the linear expenditure system.



set lenders = h in household if SAM[commodity, savings] = 0
    "in a SAM with no investment, those whose saving rates meet what others borrow"
set buys = c in commodity, h in household if SAM[c, h] != 0  "who consumes what"

input income[c in commodity, h in household] = 1  "income elasticity of demand"
input frisch[h in household] = -1  "total spending over spending above subsistence, negated"
tag other-elasticity:  income, frisch

parameter budget[h in household] = spent(commodity + activity, h)  "base consumption spending"
parameter sumelast[h in household] = sum(c in commodity: spent(c, h) * income[c, h]) / budget[h]
    "budget-weighted sum of the income elasticities, which scales them"
parameter beta[(c, h) in buys] = spent(c, h) / budget[h] * income[c, h] / sumelast[h]  "marginal budget share"
parameter needs[(c, h) in buys] = spent(c, h) + beta[c, h] * budget[h] / frisch[h]  "base subsistence spending"

require frisch_valid[h in household] "frisch must be negative":  frisch[h] &lt; 0 and frisch[h] &gt; -inf
require income_valid[h in household if budget[h] != 0] "the income elasticities must have a mean above 0":
    sumelast[h] &gt; 0



# Factors
parameter factwor[f in factor] = SAM[f, world]  "factor income from abroad, in foreign currency"
parameter deprec[f in factor] = SAM[savings, f] / YF[f]  "share of factor income that is depreciation"
parameter hovash[h in household, f in factor] = SAM[h, f] / YFDISP[f]  "a household's share of factor income"
parameter entvash[e in enterprise, f in factor] = SAM[e, f] / YFDISP[f]  "an enterprise's share"
parameter govvash[f in factor] = SAM[government, f] / YFDISP[f]  "the government's share"
parameter worvash[f in factor] = SAM[world, f] / YFDISP[f]  "the share paid abroad"
value YF[f in factor]  "factor income"
value YFDISP[f in factor] = SAM[household + enterprise + government + world, f]  "factor income distributed"
value YFWOR[f in factor]  "factor income paid abroad"

equation YFEQ[f in factor] "factor income":  YF[f] = WF[f] * sum(a in act: WFDIST[f, a] * FD[f, a]) + factwor[f] * ER
equation YFDISPEQ[f in factor] "after depreciation and tax":  YFDISP[f] = YF[f] * (1 - deprec[f]) * (1 - TYF[f])
equation YFWOREQ[f in factor] "paid abroad":  YFWOR[f] = worvash[f] * YFDISP[f]

cell [f in factor, world] = factwor[f] * ER
cell [savings, f in factor] = deprec[f] * YF[f]
cell [h in household, f in factor] = hovash[h, f] * YFDISP[f]
cell [e in enterprise, f in factor] = entvash[e, f] * YFDISP[f]
cell [government, f in factor] = govvash[f] * YFDISP[f]
cell [world, f in factor] = YFWOR[f]

# Households
parameter hogovconst[h in household] = SAM[h, government]  "transfers from government, at base consumer prices"
parameter howor[h in household] = SAM[h, world]  "transfers from abroad, in foreign currency"
parameter hohosh[h in household, hp in household] = SAM[h, hp] / HNET[hp]  "share of hp's net income given to h"
parameter qcdconst[(c, h) in buys] = needs[c, h] / paid(c, h)  "subsistence consumption"
rate HGADJ = 1  "scales government's transfers to households"
value YH[h in household] = SAM[h, account]  "household income"
value HNET[h in household]  "income after tax and saving"
value HOHO[h in household, hp in household]  "transfer from hp to h"
value HEXP[h in household]  "consumption spending"
quantity QCD[(c, h) in buys]  "household consumption"

equation YHEQ[h in household] "household income":
    YH[h] = sum(f in factor: hovash[h, f] * YFDISP[f]) + HOHO[h, household] + HOENT[h, enterprise]
        + HGADJ * hogovconst[h] * rel(CPI) + howor[h] * ER
equation HNETEQ[h in household] "net income":  HNET[h] = YH[h] * (1 - TYH[h]) * (1 - SHH[h])
equation HOHOEQ[h in household, hp in household] "transfers between households":
    HOHO[h, hp] = hohosh[h, hp] * HNET[hp]
equation HEXPEQ[h in household] "consumption spending":  HEXP[h] = HNET[h] - HOHO[household, h]
equation HSUPEREQ[h in household] "spending above subsistence":
    HSUPER[h] = HEXP[h] - sum(c in cq: qcdconst[c, h] * paid(c, h))
equation QCDEQ[(c, h) in buys] "Stone-Geary demand":
    QCD[c, h] = qcdconst[c, h] + beta[c, h] * HSUPER[h] / paid(c, h)
equation HPRICEEQ[h in household] "price of utility":
    HPRICE[h] = exp(sum(c in cq: beta[c, h] * ln(rel(paid(c, h)))))

cell [h in household, government] = HGADJ * hogovconst[h] * rel(CPI)
cell [h in household, world] = howor[h] * ER
cell [h in household, hp in household] = HOHO[h, hp]
cell [c, h] = invoiced(c, h) * QCD[c, h] for (c, h) in buys

# Enterprises
set paysout = e in enterprise if SAM[household + government, e] != 0  "enterprises that pay dividends"
parameter entgovconst[e in enterprise] = SAM[e, government]  "transfers from government, at base consumer prices"
parameter entwor[e in enterprise] = SAM[e, world]  "transfers from abroad, in foreign currency"
parameter qedconst[c in cq, e in enterprise] = spent(c, e) / paid(c, e)  "base enterprise consumption"
parameter hoentsh[h in household, e in paysout] = SAM[h, e] / SAM[household + government, e]  "share of dividends"
parameter goventsh[e in paysout] = SAM[government, e] / SAM[household + government, e]  "government's share"
rate EGADJ = 1  "scales government's transfers to enterprises"
rate QEDADJ = 1  "scales enterprise consumption"
value YE[e in enterprise] = SAM[e, account]  "enterprise income"
value VED[e in enterprise]  "value of enterprise consumption"
value ENTNET[e in enterprise]  "income after tax, saving and consumption"
value HOENT[h in household, e in paysout]  "dividends to a household"
value GOVENT[e in paysout]  "dividends to government"
quantity QED[c in cq, e in enterprise]  "enterprise consumption"

equation YEEQ[e in enterprise] "enterprise income":
    YE[e] = sum(f in factor: entvash[e, f] * YFDISP[f]) + EGADJ * entgovconst[e] * rel(CPI) + entwor[e] * ER
equation QEDEQ[c in cq, e in enterprise] "enterprise consumption":  QED[c, e] = QEDADJ * qedconst[c, e]
equation VEDEQ[e in enterprise] "its value":  VED[e] = sum(c in cq: QED[c, e] * paid(c, e))
equation ENTNETEQ[e in enterprise] "what is left":  ENTNET[e] = YE[e] * (1 - TYE[e]) * (1 - SEN[e]) - VED[e]
equation HOENTEQ[h in household, e in paysout] "dividends to households":  HOENT[h, e] = hoentsh[h, e] * ENTNET[e]
equation GOVENTEQ[e in paysout] "dividends to government":  GOVENT[e] = goventsh[e] * ENTNET[e]

cell [e in enterprise, government] = EGADJ * entgovconst[e] * rel(CPI)
cell [e in enterprise, world] = entwor[e] * ER
cell [c in cq, e in enterprise] = invoiced(c, e) * QED[c, e]
cell [h in household, e in paysout] = HOENT[h, e]
cell [government, e in paysout] = GOVENT[e]

# Government
parameter govwor = SAM[government + taxes, world]  "transfers from abroad, in foreign currency"
parameter comgovconst[c in cq] = spent(c, government) / paid(c, government)  "base government consumption"
rate QGDADJ = 1  "scales government consumption"
value YG  "government income"
value EG  "government spending"
value VGD  "value of government consumption"
quantity QGD[c in cq]  "government consumption"

equation YGEQ "government income":
    YG = COMTAX + ACTTAX + FYTAX + DTAX + sum(f in factor: govvash[f] * YFDISP[f]) + GOVENT[paysout] + govwor * ER
equation QGDEQ[c in cq] "government consumption":  QGD[c] = QGDADJ * comgovconst[c]
equation VGDEQ "its value":  VGD = sum(c in cq: QGD[c] * paid(c, government))
equation EGEQ "government spending":
    EG = VGD + (HGADJ * hogovconst[household] + EGADJ * entgovconst[enterprise]) * rel(CPI)

cell [government + taxes, world] = govwor * ER
cell [c in cq, government] = invoiced(c, government) * QGD[c]

# Taxes. Each rate is (base + change) * scaling + addition * weight, so it can move in four ways.

set salestaxes = taxes - import-tax - export-tax - excise-tax + government
    "accounts that a commodity pays as sales tax"
set outputtaxes = production-tax + taxes - factor-use-tax + government
    "accounts that an activity pays as production tax"
set incometaxes = direct-tax + taxes  "accounts that are paid as income tax"

rate TYADJ = 1  "scales household and enterprise income tax rates"
rate DTY = 0  "adds to those chosen by tyh01 and tye01"

parameter tmb[c in cm] = SAM[import-tax, c] / SAM[world, c]  "base tariff rate"
parameter dabtm[c in cm] = 0  "change in the base tariff rate"
parameter tm01[c in cm] = 0  "weight of DTM"
rate TM[c in cm]  "tariff rate"
rate TMADJ = 1  "scales every tariff rate"
rate DTM = 0  "adds to the tariff rates chosen by tm01"
equation TMDEF[c in cm] "tariff rate":
    TM[c] = (tmb[c] + dabtm[c]) * TMADJ + DTM * tm01[c]

parameter teb[c in ce] = SAM[export-tax, c] / SAM[c, world]  "base export tax rate"
parameter dabte[c in ce] = 0  "change in the base export tax rate"
parameter te01[c in ce] = 0  "weight of DTE"
rate TE[c in ce]  "export tax rate"
rate TEADJ = 1  "scales every export tax rate"
rate DTE = 0  "adds to the export tax rates chosen by te01"
equation TEDEF[c in ce] "export tax rate":
    TE[c] = (teb[c] + dabte[c]) * TEADJ + DTE * te01[c]

parameter tsb[c in cq] = SAM[salestaxes, c] / QQ[c]  "base sales tax rate"
parameter dabts[c in cq] = 0  "change in the base sales tax rate"
parameter ts01[c in cq] = 0  "weight of DTS"
rate TS[c in cq]  "sales tax rate"
rate TSADJ = 1  "scales every sales tax rate"
rate DTS = 0  "adds to the sales tax rates chosen by ts01"
equation TSDEF[c in cq] "sales tax rate":
    TS[c] = (tsb[c] + dabts[c]) * TSADJ + DTS * ts01[c]

parameter texb[c in cq] = SAM[excise-tax, c] / QQ[c]  "base excise tax rate"
parameter dabtex[c in cq] = 0  "change in the base excise tax rate"
parameter tex01[c in cq] = 0  "weight of DTEX"
rate TEX[c in cq]  "excise tax rate"
rate TEXADJ = 1  "scales every excise tax rate"
rate DTEX = 0  "adds to the excise tax rates chosen by tex01"
equation TEXDEF[c in cq] "excise tax rate":
    TEX[c] = (texb[c] + dabtex[c]) * TEXADJ + DTEX * tex01[c]

parameter txb[a in act] = SAM[outputtaxes, a] / QX[a]  "base production tax rate"
parameter dabtx[a in act] = 0  "change in the base production tax rate"
parameter tx01[a in act] = 0  "weight of DTX"
rate TX[a in act]  "production tax rate"
rate TXADJ = 1  "scales every production tax rate"
rate DTX = 0  "adds to the production tax rates chosen by tx01"
equation TXDEF[a in act] "production tax rate":
    TX[a] = (txb[a] + dabtx[a]) * TXADJ + DTX * tx01[a]

parameter tfb[(f, a) in used] = SAM[factor-use-tax of f, a] / SAM[f, a]  "base factor use tax rate"
parameter dabtf[(f, a) in used] = 0  "change in the base factor use tax rate"
parameter tf01[(f, a) in used] = 0  "weight of DTF"
rate TF[(f, a) in used]  "factor use tax rate"
rate TFADJ = 1  "scales every factor use tax rate"
rate DTF = 0  "adds to the factor use tax rates chosen by tf01"
equation TFDEF[(f, a) in used] "factor use tax rate":
    TF[f, a] = (tfb[f, a] + dabtf[f, a]) * TFADJ + DTF * tf01[f, a]

parameter tyfb[f in factor] = SAM[factor-income-tax + incometaxes, f] / (YF[f] * (1 - deprec[f]))
    "base factor income tax rate"
parameter dabtyf[f in factor] = 0  "change in the base factor income tax rate"
parameter tyf01[f in factor] = 0  "weight of DTYF"
rate TYF[f in factor]  "factor income tax rate"
rate TYFADJ = 1  "scales every factor income tax rate"
rate DTYF = 0  "adds to the factor income tax rates chosen by tyf01"
equation TYFDEF[f in factor] "factor income tax rate":
    TYF[f] = (tyfb[f] + dabtyf[f]) * TYFADJ + DTYF * tyf01[f]

parameter tyhb[h in household] = SAM[incometaxes, h] / YH[h]  "base household income tax rate"
parameter dabtyh[h in household] = 0  "change in the base household income tax rate"
parameter tyh01[h in household] = 0  "weight of DTYH"
rate TYH[h in household]  "household income tax rate"
rate TYHADJ = 1  "scales every household income tax rate"
rate DTYH = 0  "adds to the household income tax rates chosen by tyh01"
equation TYHDEF[h in household] "household income tax rate":
    TYH[h] = (tyhb[h] + dabtyh[h]) * TYHADJ * TYADJ + (DTYH + DTY) * tyh01[h]

parameter tyeb[e in enterprise] = SAM[incometaxes, e] / YE[e]  "base enterprise income tax rate"
parameter dabtye[e in enterprise] = 0  "change in the base enterprise income tax rate"
parameter tye01[e in enterprise] = 0  "weight of DTYE"
rate TYE[e in enterprise]  "enterprise income tax rate"
rate TYEADJ = 1  "scales every enterprise income tax rate"
rate DTYE = 0  "adds to the enterprise income tax rates chosen by tye01"
equation TYEDEF[e in enterprise] "enterprise income tax rate":
    TYE[e] = (tyeb[e] + dabtye[e]) * TYEADJ * TYADJ + (DTYE + DTY) * tye01[e]

value MTAX  "tariff revenue"
value ETAX  "export tax revenue"
value STAX  "sales tax revenue"
value EXTAX  "excise tax revenue"
value ITAX  "production tax revenue"
value FTAX  "factor use tax revenue"
value FYTAX  "factor income tax revenue"
value DTAX  "direct tax revenue"
value COMTAX  "all taxes paid by commodities"
value ACTTAX  "all taxes paid by activities"

equation MTAXEQ "tariff revenue":  MTAX = ER * sum(c in cm: TM[c] * PWM[c] * QM[c])
equation ETAXEQ "export tax revenue":  ETAX = ER * sum(c in ce: TE[c] * PWE[c] * QE[c])
equation STAXEQ "sales tax revenue":  STAX = sum(c in cq: TS[c] * PQS[c] * QQ[c])
equation EXTAXEQ "excise tax revenue":  EXTAX = sum(c in cq: TEX[c] * PQS[c] * QQ[c])
equation ITAXEQ "production tax revenue":  ITAX = sum(a in act: TX[a] * PX[a] * QX[a])
equation FTAXEQ "factor use tax revenue":  FTAX = sum((f, a) in used: TF[f, a] * WF[f] * WFDIST[f, a] * FD[f, a])
equation FYTAXEQ "factor income tax revenue":  FYTAX = sum(f in factor: TYF[f] * YF[f] * (1 - deprec[f]))
equation DTAXEQ "direct tax revenue":  DTAX = sum(h in household: TYH[h] * YH[h]) + sum(e in enterprise: TYE[e] * YE[e])
equation COMTAXEQ "taxes on commodities":  COMTAX = MTAX + ETAX + STAX + EXTAX
equation ACTTAXEQ "taxes on activities":  ACTTAX = ITAX + FTAX

cell [import-tax, c in cm] = TM[c] * PWM[c] * ER * QM[c]
cell [export-tax, c in ce] = TE[c] * PWE[c] * ER * QE[c]
cell [salestaxes, c in cq] = TS[c] * PQS[c] * QQ[c]
cell [excise-tax, c in cq] = TEX[c] * PQS[c] * QQ[c]
cell [outputtaxes, a in act] = TX[a] * PX[a] * QX[a]
cell [factor-use-tax of f, a] = TF[f, a] * WF[f] * WFDIST[f, a] * FD[f, a] for (f, a) in used
cell [factor-income-tax + incometaxes, f in factor] = TYF[f] * YF[f] * (1 - deprec[f])
cell [incometaxes, h in household] = TYH[h] * YH[h]
cell [incometaxes, e in enterprise] = TYE[e] * YE[e]

# Savings, investment, market clearing and national totals.



parameter shhb[h in household] = SAM[savings, h] / (YH[h] * (1 - TYH[h]))  "base household saving rate"
parameter dabshh[h in household] = 0  "change in it"
parameter shh01[h in household] = 0  "weight of DSHH and DS"
parameter senb[e in enterprise] = SAM[savings, e] / (YE[e] * (1 - TYE[e]))  "base enterprise saving rate"
parameter dabsen[e in enterprise] = 0  "change in it"
parameter sen01[e in enterprise] = 0  "weight of DSEN and DS"
parameter invconst[c in cq] = spent(c, savings) / paid(c, savings)  "base investment"
parameter dstocconst[c in cq] = spent(c, stocks) / paid(c, stocks)  "change in stocks"

rate SHH[h in household]  "household saving rate"
rate SEN[e in enterprise]  "enterprise saving rate"
rate SADJ = 1  "scales all saving rates"
rate SHADJ = 1  "scales household saving rates"
rate SEADJ = 1  "scales enterprise saving rates"
rate DS = 0  "adds to the saving rates chosen by shh01 and sen01"
rate DSHH = 0  "adds to those chosen by shh01"
rate DSEN = 0  "adds to those chosen by sen01"
rate IADJ = 1  "scales investment"
value ENTSAV[e in enterprise]  "enterprise saving"
value TOTSAV  "total savings"
value INVEST  "value of investment and stock changes"
value KAPGOV  "government saving"
real value CAPWOR = SAM[savings, world]  "foreign saving, in foreign currency"
value VFDOMD  "value of final domestic demand"
value VEDTOT  "value of all enterprise consumption"
rate INVESTSH  "investment's share of final demand"
rate VGDSH  "government's share of final demand"
rate VEDSH[e in enterprise]  "an enterprise's share of final demand"
rate VEDTOTSH  "all enterprises' share of final demand"
quantity QINVD[c in cq]  "investment demand"
quantity FS[f in employed]  "factor supply"

equation SHHDEF[h in household] "household saving rate":
    SHH[h] = (shhb[h] + dabshh[h]) * SHADJ * SADJ + (DSHH + DS) * shh01[h] + if h in lenders then SADJ - 1
equation SENDEF[e in enterprise] "enterprise saving rate":
    SEN[e] = (senb[e] + dabsen[e]) * SEADJ * SADJ + (DSEN + DS) * sen01[e]
equation ENTSAVEQ[e in enterprise] "an enterprise that pays no dividends also saves what is left":
    ENTSAV[e] = YE[e] * (1 - TYE[e]) * SEN[e] + if e not in paysout then ENTNET[e]
equation TOTSAVEQ "total savings":
    TOTSAV = sum(f in factor: deprec[f] * YF[f]) + sum(h in household: YH[h] * (1 - TYH[h]) * SHH[h])
        + ENTSAV[enterprise] + KAPGOV + CAPWOR * ER
equation QINVDEQ[c in cq] "investment demand":  QINVD[c] = IADJ * invconst[c]
equation INVESTEQ "its value":  INVEST = sum(c in cq: paid(c, savings) * QINVD[c] + paid(c, stocks) * dstocconst[c])

equation FMEQUIL[f in employed] "factor markets clear":  FS[f] = FD[f, act]
equation QEQUIL[c in cq] "commodity markets clear":
    QQ[c] = QINTD[c] + QCD[c, household] + QED[c, enterprise] + QGD[c] + QINVD[c] + dstocconst[c]
equation GOVEQUIL "government saving":  KAPGOV = YG - EG
equation CAEQUIL "the current account":
    CAPWOR = sum(c in cm: PWM[c] * QM[c]) + YFWOR[factor] / ER - sum(c in ce: PWE[c] * QE[c])
        - howor[household] - entwor[enterprise] - govwor - factwor[factor]
equation WALRASEQ "savings equal investment":  TOTSAV = INVEST + WALRAS

equation VEDTOTEQ "enterprise consumption":  VEDTOT = VED[enterprise]
equation VFDOMDEQ "final domestic demand":  VFDOMD = HEXP[household] + VEDTOT + VGD + INVEST
equation INVESTSHEQ "investment's share":  INVESTSH = INVEST / VFDOMD
equation VGDSHEQ "government's share":  VGDSH = VGD / VFDOMD
equation VEDSHEQ[e in enterprise] "an enterprise's share":  VEDSH[e] = VED[e] / VFDOMD
equation VEDTOTSHEQ "all enterprises' share":  VEDTOTSH = VEDTOT / VFDOMD

equation GDPVAEQ "GDP from incomes":  GDPVA = YF[factor] - factwor[factor] * ER + COMTAX + ACTTAX
equation GDPPRODEQ "GDP from production":  GDPPROD = sum(a in act: PX[a] * QX[a]) - VINT + COMTAX
equation GDPEXPEQ "GDP from spending":
    GDPEXP = VFDOMD + ER * (sum(c in ce: PWE[c] * QE[c]) - sum(c in cm: PWM[c] * QM[c]))
equation GDPREALEQ "real GDP":
    GDPREAL = sum(c in cq: base(PQD[c]) * (QQ[c] - QINTD[c]))
        + sum(c in ce: base(PWE[c]) * QE[c]) - sum(c in cm: base(PWM[c]) * QM[c])

cell [savings, h in household] = YH[h] * (1 - TYH[h]) * SHH[h]
cell [savings, e in enterprise] = ENTSAV[e]
cell [savings, government] = KAPGOV
cell [savings, world] = CAPWOR * ER
cell [c in cq, savings] = invoiced(c, savings) * QINVD[c]
cell [c in cq, stocks] = invoiced(c, stocks) * dstocconst[c]
cell [stocks, savings] = sum(c in cq: paid(c, stocks) * dstocconst[c])

# Closures, and the report.



fix PWM, PWE[cedn], LOSS, ADFD, ADXADJ, DADX, ADVAADJ, DADVA, HGADJ, EGADJ, SHADJ, SEADJ, DSHH, DSEN, DS,
    TMADJ, TEADJ, TEXADJ, TXADJ, TFADJ, TYFADJ, TYHADJ, TYEADJ, DTM, DTE, DTS, DTEX, DTX, DTF, DTYF, DTYH, DTYE, DTY

closure numeraire cpi "consumer prices are fixed":  fix CPI
closure numeraire ppi "producer prices are fixed":  fix PPI
default numeraire cpi

closure foreign floating-rate "the exchange rate clears the current account":  fix CAPWOR
closure foreign fixed-rate "foreign savings clear the current account":  fix ER
default foreign floating-rate
default foreign fixed-rate if count(ce + cm) = 0

closure investment savings-driven "investment follows savings":  fix SADJ
closure investment investment-driven "savings rates pay for a fixed volume of investment":  fix IADJ
closure investment fixed-value "savings rates pay for a fixed value of investment":  fix INVEST
closure investment fixed-share "investment keeps its share of final demand":  fix INVESTSH
default investment savings-driven
default investment investment-driven if count(lenders) &gt; 0

closure government flexible-savings "government saving adjusts":  fix TYADJ, TSADJ
closure government direct-tax-replaces "income tax rates hold government saving":  fix KAPGOV, TSADJ
closure government sales-tax-replaces "sales tax rates hold government saving":  fix KAPGOV, TYADJ
default government flexible-savings

closure government-demand fixed-volume "government buys fixed volumes":  fix QGDADJ
closure government-demand fixed-value "government spends a fixed sum on goods":  fix VGD
closure government-demand fixed-share "government keeps its share of final demand":  fix VGDSH
default government-demand fixed-volume

closure enterprise-demand fixed-volume "enterprises buy fixed volumes":  fix QEDADJ
closure enterprise-demand fixed-value "enterprises spend a fixed sum on goods":  fix VEDTOT
closure enterprise-demand fixed-share "enterprises keep their share of final demand":  fix VEDTOTSH
default enterprise-demand fixed-volume

closure factors[f in employed] mobile "fully employed, and free to move":  fix FS[f], WFDIST[f, activity]
closure factors[f in employed] specific "its use is fixed in each activity":  fix FD[f, activity], WF[f]
closure factors[f in employed] unemployed "its price is fixed and its supply adjusts":  fix WF[f], WFDIST[f, activity]
closure factors[f in employed] unemployed(max_supply) "its price rises from WFMIN once supply reaches the cap":
    fix WFDIST[f, activity], hold WF[f] &gt;= WFMIN[f] complements FS[f] &lt;= max_supply * base(FS[f])
closure factors[f in employed] limited "its use is at most FSMAX, and its rent is zero when some is left":
    fix WFDIST[f, activity], hold WF[f] &gt;= 0 complements FS[f] &lt;= FSMAX[f]
default factors[f in employed] mobile

closure factors[f in employed] accumulates "its use is fixed within a year, and investment adds to it for the next":
    fix FD[f, activity], WF[f]
replace quantity FSMAX[f in employed] = FS[f]  "limit on a factor's use, where the closure has one"

next accum_stock[(f, a) in used if chosen(factors[f] accumulates)] = SAM[f, a] * rel(FD[f, a])
next accum_investment = sum(c in cq: base(paid(c, savings)) * QINVD[c]) / spent(commodity, savings)
# Capital between years. Before this file the model sets accum_stock and accum_investment from the year's solution,
# and after it makes each factor's use follow accum_next. It also gives the groups that make up `economy`.

input depreciation[f in factor] = 0.05  "share of a stock of capital that wears out in a year"
input capital_growth = 0.03  "yearly growth of capital that the SAM's investment pays for"
input capital_mobility = 2  "how strongly new capital seeks high rents"
tag capital-parameter:  depreciation, capital_growth, capital_mobility
require depreciation_valid[f in factor] "depreciation must be from 0 to 1; write 5% as 0.05":
    depreciation[f] &gt;= 0 and depreciation[f] &lt;= 1
require capital_growth_valid "capital_growth must be between -1 and 1; write 3% as 0.03":  abs(capital_growth) &lt; 1
require capital_mobility_valid "capital_mobility must be finite and 0 or more":
    capital_mobility &gt;= 0 and capital_mobility &lt; inf

parameter accum_stock[(f, a) in used] = 0  "a stock at base rents, in the year just solved"
parameter accum_investment = 1  "real fixed investment over its base, in the year just solved"
parameter accum_pull[(f, a) in used] = 0  "a stock's claim on new capital"
parameter accum_next[(f, a) in used] = 0  "a stock at base rents, in the year to come"

next accum_pull[(f, a) in used if chosen(factors[f] accumulates)] =
    accum_stock[f, a] * max(rel(WF[f] * WFDIST[f, a]), 0) ^ capital_mobility
next accum_next[(f, a) in used if chosen(factors[f] accumulates)] =
    (1 - depreciation[f]) * accum_stock[f, a]
        + accum_pull[f, a] / sum((g, b) in used if chosen(factors[g] accumulates): accum_pull[g, b])
            * accum_investment
            * sum((g, b) in used if chosen(factors[g] accumulates): (depreciation[g] + capital_growth) * SAM[g, b])

default factors[f in capital &amp; employed] accumulates with years if SAM[commodity, savings] &gt; 0

group economy "population, fixed flows and factor supplies together":  population, fixed_flows, factor_supplies

next FD[(f, a) in used if chosen(factors[f] accumulates)] = base(FD[f, a]) * accum_next[f, a] / SAM[f, a]

group population "subsistence consumption":  qcdconst, heads
group fixed_flows "every fixed transfer, saving and volume of demand":
    CAPWOR, factwor, howor, entwor, govwor, HGADJ, EGADJ, KAPGOV, QGDADJ, VGD, QEDADJ, VEDTOT, IADJ, INVEST, dstocconst,
    econ
group factor_supplies "the supply of every factor that does not accumulate":  FS, FD, FSMAX

closure activities[a in act] active "it covers its costs"
closure activities[a in act] fixed-factors "it keeps all its factors":  fix FD[factor, a], free WFDIST[factor, a]
closure activities[a in act] may-shut-down "it stops producing at a loss":
    free LOSS[a], hold QX[a] &gt;= 0 complements LOSS[a] &gt;= 0
default activities[a in act] active

table macro "Macro accounts":
    headline percent "Real GDP" = GDPREAL
    percent "Nominal GDP" = GDPEXP
    headline percent "Real household consumption" = sum(c in cq: base(PQD[c]) * QCD[c, household])
    percent "Real government consumption" = sum(c in cq: base(PQD[c]) * QGD[c])
    percent "Real fixed investment" = sum(c in cq: base(PQD[c]) * QINVD[c])
    headline percent "Real exports" = sum(c in ce: base(PWE[c]) * QE[c])
    percent "Real imports" = sum(c in cm: base(PWM[c]) * QM[c])
    percent "Exchange rate" = ER
    percent "Consumer prices" = CPI
    headline change "Government saving" = KAPGOV
    change "Foreign saving" = CAPWOR

# Money measures of welfare. The model gives HSUPER and HPRICE, whose ratio is a household's utility.



value HSUPER[h in household]  "spending above subsistence"
price HPRICE[h in household]  "price of utility, 1 at the base"
real value EV[h in household]  "equivalent variation"
value CV[h in household]  "compensating variation"

equation EVDEF[h in household] "the gain, at base prices":  EV[h] = HSUPER[h] / HPRICE[h] - base(HSUPER[h])
equation CVDEF[h in household] "the gain, at new prices":  CV[h] = HSUPER[h] - base(HSUPER[h]) * HPRICE[h]

parameter heads[h in household] = 1  "people, over their number in the base"
parameter welfare_per_head[h in household if SAM[commodity + activity, h] != 0] =
    1 + (HSUPER[h] / HPRICE[h] / heads[h] - base(HSUPER[h])) / spent(commodity + activity, h)
    "welfare per head over its base; a survey works this formula out at each solution"
tag head-count:  heads
tag welfare-per-head:  welfare_per_head

expect subsistence[h in household if SAM[commodity + activity, h] != 0] "consumption is below subsistence":
    HSUPER[h] &gt;= 0

table welfare[h in household if SAM[commodity + activity, h] != 0] "Welfare by household" chart:
    level "Equivalent variation, % of base spending" = 100 * EV[h] / SAM[commodity + activity, h]
    level "Equivalent variation" = EV[h]

# Over years base() is here the baseline of the same year, so the gain is a share of that year's spending.
replace table welfare[h in household if budget[h] != 0] "Welfare by household" chart:
    level "Equivalent variation, % of base spending" = 100 * (EV[h] - base(EV[h])) * base(HPRICE[h] / HEXP[h])
    level "Equivalent variation" = EV[h]

table budget "Government budget" detail:
    change "Tariffs" = MTAX
    change "Other taxes on commodities" = COMTAX - MTAX
    change "Taxes on activities" = ACTTAX
    change "Taxes on incomes" = FYTAX + DTAX
    change "Total income" = YG
    change "Total spending" = EG
    change "Saving" = KAPGOV
table factors[f in employed] "Factor returns and employment" chart detail:
    percent "Mean return" = (YF[f] - factwor[f] * ER) / FS[f]  percent "Employment" = FS[f]
table sectors[a in act] "Sectors" chart ranked:  percent "Output" = QX[a]  percent "Price" = PX[a]
table exports[c in ce] "Exports" chart ranked detail:  percent "Volume" = QE[c]
table imports[c in cm] "Imports" chart ranked detail:  percent "Volume" = QM[c]


one savings
provide savings
provide import-tax, export-tax, sales-tax, excise-tax, production-tax, factor-use-tax, factor-income-tax, direct-tax
clean diagonal, net-world, net-government, net-enterprises, negative-factors, home-consumption, margins,
    negative-trade, re-exports, drop-empty

# What a report must know of STAGE's symbols.

tag production-elasticity:  top_level, value_added
tag other-elasticity:  aggregation, export_demand
tag tax-rate:  TM, TE, TS, TEX, TX, TF, TYF, TYH, TYE
tag output:  QX
tag productivity:  ADVAADJ, ADXADJ, advab, adxb, ADFD
tag saving:  KAPGOV
tag borrowing:  CAPWOR

pays TSADJ:  percent "sales tax rates" = TSADJ  level "% on average" = 100 * STAX / sum(c in cq: PQS[c] * QQ[c])
pays TYADJ:  percent "income tax rates" = TYADJ  level "% on average" = 100 * DTAX / (YH[household] + YE[enterprise])
pays KAPGOV:  change "government saving" = KAPGOV  level "% of GDP" = 100 * KAPGOV / GDPEXP
pays CAPWOR:  change "foreign borrowing" = CAPWOR  level "% of GDP" = 100 * CAPWOR * ER / GDPEXP
pays IADJ:  percent "real investment" = IADJ
pays SADJ:  percent "private saving rates" = SADJ
pays QGDADJ:  percent "real government consumption" = QGDADJ

ensure total_investment
    "investment as a whole would be negative, as deficits take more than all saving; let taxes or saving rates pay":
    IADJ &gt;= 0 or SAM[commodity, savings] = 0
ensure total_consumption[h in household if budget[h] &gt; 0]
    "its consumption as a whole would be negative, as tax and saving take more than its income; try a smaller shock":
    HEXP[h] &gt;= 0
ensure government_consumption
    "government consumption would be negative; let something else pay, or try a smaller shock":
    QGDADJ &gt;= 0

</model>
 <sets>
  <set name="taxes">
   <member>stax</member>
   <member>production-tax</member>
   <member>dtax</member>
   <member>factor-income-tax</member>
   <member>mtax</member>
   <member>export-tax</member>
   <member>excise-tax</member>
   <member>factor-use-tax-labour</member>
   <member>factor-use-tax-capital</member>
  </set>
  <set name="act">
   <member>aagr</member>
   <member>aman</member>
  </set>
  <set name="employed">
   <member>labour</member>
   <member>capital</member>
  </set>
  <set name="ce">
   <member>cagr</member>
   <member>cman</member>
  </set>
  <set name="cm">
   <member>cagr</member>
   <member>cman</member>
  </set>
  <set name="cx">
   <member>cagr</member>
   <member>cman</member>
  </set>
  <set name="cd">
   <member>cagr</member>
   <member>cman</member>
  </set>
  <set name="cq">
   <member>cagr</member>
   <member>cman</member>
  </set>
  <set name="cen"/>
  <set name="ced"/>
  <set name="cedn">
   <member>cagr</member>
   <member>cman</member>
  </set>
  <set name="cmn"/>
  <set name="cxn"/>
  <set name="cdn"/>
  <set name="cjoint"/>
  <set name="aint">
   <member>aagr</member>
   <member>aman</member>
  </set>
  <set name="ava">
   <member>aagr</member>
   <member>aman</member>
  </set>
  <set name="aqx"/>
  <set name="aqxn">
   <member>aagr</member>
   <member>aman</member>
  </set>
  <set name="cxac">
   <member>cagr</member>
   <member>cman</member>
  </set>
  <set name="cxacn"/>
  <set name="lenders"/>
  <set name="paysout"/>
  <set name="salestaxes">
   <member>stax</member>
   <member>dtax</member>
   <member>production-tax</member>
   <member>factor-use-tax-labour</member>
   <member>factor-use-tax-capital</member>
   <member>factor-income-tax</member>
   <member>gov</member>
  </set>
  <set name="outputtaxes">
   <member>stax</member>
   <member>mtax</member>
   <member>dtax</member>
   <member>export-tax</member>
   <member>excise-tax</member>
   <member>production-tax</member>
   <member>factor-income-tax</member>
   <member>gov</member>
  </set>
  <set name="incometaxes">
   <member>dtax</member>
   <member>stax</member>
   <member>production-tax</member>
   <member>factor-income-tax</member>
   <member>mtax</member>
   <member>export-tax</member>
   <member>excise-tax</member>
   <member>factor-use-tax-labour</member>
   <member>factor-use-tax-capital</member>
  </set>
 </sets>
 <calibration>
  <input name="armington" index1="cagr" value="1.3" source="gtap: gro, Cereal grains nec"/>
  <input name="value_added" index1="aagr" value="0.26" source="gtap: gro, Cereal grains nec"/>
  <values name="WF">1 1</values>
  <values name="WFDIST">1 1 1 1</values>
  <values name="WFMIN">1 1</values>
  <values name="FSMAX">1100.5 800.25</values>
  <values name="WALRAS">0</values>
  <values name="GDPEXP">2250.75</values>
  <values name="GDPVA">2250.75</values>
  <values name="GDPPROD">2250.75</values>
  <values name="GDPREAL">2250.75</values>
  <values name="ER">1</values>
  <values name="PWE">1 1</values>
  <values name="PWM">0.93333333333333335 0.9</values>
  <values name="PE">1 1</values>
  <values name="PM">1 1</values>
  <values name="PD">1 1</values>
  <values name="PXC">1 1</values>
  <values name="PQS">1 1</values>
  <values name="PQD">1.0416493127863391 1.0701692833961933</values>
  <values name="CPI">1.0590733437059945</values>
  <values name="PPI">1</values>
  <values name="QE">150 450</values>
  <values name="QM">150 900</values>
  <values name="QD">1050.5 1950.25</values>
  <values name="QXC">1200.5 2400.25</values>
  <values name="QQ">1200.5 2850.25</values>
  <values name="ADX">1 1</values>
  <values name="ADXADJ">1</values>
  <values name="DADX">0</values>
  <values name="ADVA">1 1</values>
  <values name="ADVAADJ">1</values>
  <values name="DADVA">0</values>
  <values name="ADFD">1 1 1 1</values>
  <values name="PX">1 1</values>
  <values name="PXCOST">1 1</values>
  <values name="LOSS">0 0</values>
  <values name="PXAC">1 1</values>
  <values name="PVA">1 1</values>
  <values name="PINT">1.0585759174966674 1.0628938737004283</values>
  <values name="WFA">1 1 1 1</values>
  <values name="QX">1200.5 2400.25</values>
  <values name="QXAC">1200.5 2400.25</values>
  <values name="QVA">700.5 1200.25</values>
  <values name="QINT">472.33267991057812 1128.9932416509669</values>
  <values name="QINTD">480.00799680127955 1121.3179247602654</values>
  <values name="FD">400.5 700 300 500.25</values>
  <values name="VINT">1700</values>
  <values name="YF">1100.5 800.25</values>
  <values name="YFDISP">1100.5 800.25</values>
  <values name="YFWOR">0 0</values>
  <values name="HGADJ">1</values>
  <values name="YH">1950.75</values>
  <values name="HNET">1800.5</values>
  <values name="HOHO">0</values>
  <values name="HEXP">1800.5</values>
  <values name="QCD">672.49120351859256 1027.8747643635768</values>
  <values name="EGADJ">1</values>
  <values name="QEDADJ">1</values>
  <values name="QGDADJ">1</values>
  <values name="YG">450</values>
  <values name="EG">400</values>
  <values name="VGD">350</values>
  <values name="QGD">0 327.0510613884108</values>
  <values name="TYADJ">1</values>
  <values name="DTY">0</values>
  <values name="TM">0.071428571428571425 0.1111111111111111</values>
  <values name="TMADJ">1</values>
  <values name="DTM">0</values>
  <values name="TE">0 0</values>
  <values name="TEADJ">1</values>
  <values name="DTE">0</values>
  <values name="TS">0.041649312786339023 0.070169283396193313</values>
  <values name="TSADJ">1</values>
  <values name="DTS">0</values>
  <values name="TEX">0 0</values>
  <values name="TEXADJ">1</values>
  <values name="DTEX">0</values>
  <values name="TX">0 0</values>
  <values name="TXADJ">1</values>
  <values name="DTX">0</values>
  <values name="TF">0 0 0 0</values>
  <values name="TFADJ">1</values>
  <values name="DTF">0</values>
  <values name="TYF">0 0</values>
  <values name="TYFADJ">1</values>
  <values name="DTYF">0</values>
  <values name="TYH">0.05126233499935922</values>
  <values name="TYHADJ">1</values>
  <values name="DTYH">0</values>
  <values name="TYEADJ">1</values>
  <values name="DTYE">0</values>
  <values name="MTAX">99.999999999999986</values>
  <values name="ETAX">0</values>
  <values name="STAX">250</values>
  <values name="EXTAX">0</values>
  <values name="ITAX">0</values>
  <values name="FTAX">0</values>
  <values name="FYTAX">0</values>
  <values name="DTAX">100</values>
  <values name="COMTAX">350</values>
  <values name="ACTTAX">0</values>
  <values name="SHH">0.027151154937187626</values>
  <values name="SADJ">1</values>
  <values name="SHADJ">1</values>
  <values name="SEADJ">1</values>
  <values name="DS">0</values>
  <values name="DSHH">0</values>
  <values name="DSEN">0</values>
  <values name="IADJ">1</values>
  <values name="TOTSAV">450.25</values>
  <values name="INVEST">450.25</values>
  <values name="KAPGOV">50</values>
  <values name="CAPWOR">350</values>
  <values name="VFDOMD">2600.75</values>
  <values name="VEDTOT">0</values>
  <values name="INVESTSH">0.1731231375564741</values>
  <values name="VGDSH">0.13457656445256175</values>
  <values name="VEDTOTSH">0</values>
  <values name="QINVD">48.000799680127948 374.00624948774691</values>
  <values name="FS">1100.5 800.25</values>
  <values name="HSUPER">1800.5</values>
  <values name="HPRICE">1</values>
  <values name="EV">0</values>
  <values name="CV">0</values>
 </calibration>
 <results scenarios="1" shard="1" shards="1" fingerprint="0000000000000000" ranges="true">
  <scenario number="1" name="shock">
   <closure>numeraire: cpi (consumer prices are fixed)</closure>
   <closure>foreign: floating-rate (the exchange rate clears the current account)</closure>
   <closure>investment: savings-driven (investment follows savings)</closure>
   <closure>government: flexible-savings (government saving adjusts)</closure>
   <closure>government-demand: fixed-volume (government buys fixed volumes)</closure>
   <closure>enterprise-demand: fixed-volume (enterprises buy fixed volumes)</closure>
   <closure>factors labour, capital: mobile (fully employed, and free to move)</closure>
   <shock>PWM *= 1.1 (world price of imports)</shock>
   <check>all 124 equations hold, to 1e-14</check>
   <check>Walras' law holds: every account of the implied SAM balances, to 3e-15</check>
   <check>no price or quantity has turned negative</check>
   <values name="WF">0.96039340588285427 0.960084065089392</values>
   <values name="WALRAS">1.0141585057824203e-12</values>
   <values name="GDPEXP">2163.5807544121526</values>
   <values name="GDPVA">2163.580754412154</values>
   <values name="GDPPROD">2163.580754412154</values>
   <values name="GDPREAL">2229.7071677643453</values>
   <values name="ER">0.96047944941711427</values>
   <values name="PWM">1.0266666666666668 0.9900000000000001</values>
   <values name="PE">0.96047944941711427 0.96047944941711427</values>
   <values name="PM">1.0565273943588258 1.0565273943588258</values>
   <values name="PD">0.97894320993087536 0.9860968261063775</values>
   <values name="PXC">0.97667418469270084 0.98139537692078094</values>
   <values name="PQS">0.98822306561096218 1.0072998974684602</values>
   <values name="PQD">1.0293818771732681 1.0779814094388811</values>
   <values name="PPI">0.98359249425855122</values>
   <values name="QE">143.44489838239699 433.8356865675849</values>
   <values name="QM">134.9471468865344 796.70186614121815</values>
   <values name="QD">1043.5872093689359 1981.8282467600961</values>
   <values name="QXC">1187.0780530226027 2415.9119363585651</values>
   <values name="QQ">1178.0619280919811 2775.7492061301828</values>
   <values name="PX">0.97667418469270106 0.98139537692078127</values>
   <values name="PXCOST">0.97667418469270106 0.98139537692078127</values>
   <values name="PXAC">0.9766741846927014 0.98139537692078116</values>
   <values name="PVA">0.960260922713572 0.96026446661045783</values>
   <values name="PINT">1.0582257032423819 1.0655837280705591</values>
   <values name="WFA">0.96039340588285427 0.96039340588285427 0.960084065089392 0.960084065089392</values>
   <values name="QX">1187.0780530226027 2415.9119363585651</values>
   <values name="QXAC">1187.0780530226027 2415.9119363585651</values>
   <values name="QVA">692.66820170123549 1208.0817838201719</values>
   <values name="QINT">467.05186009762372 1136.3600660650852</values>
   <values name="QINTD">479.74061186333927 1123.6713142993697</values>
   <values name="FD">396.00808638435393 704.491913615646 296.6601176050545 503.58988239494545</values>
   <values name="VINT">1705.1330787306108</values>
   <values name="YF">1056.9129431740812 768.307273087786</values>
   <values name="YFDISP">1056.9129431740812 768.307273087786</values>
   <values name="YH">1875.2202162618667</values>
   <values name="HNET">1730.7876454591778</values>
   <values name="HEXP">1730.7876454591778</values>
   <values name="QCD">654.15743586709755 980.91657880247124</values>
   <values name="YG">434.48870507387323</values>
   <values name="EG">402.55496411396103</values>
   <values name="VGD">352.55496411396103</values>
   <values name="MTAX">93.678758503245362</values>
   <values name="STAX">244.6817796470412</values>
   <values name="DTAX">96.128166923586647</values>
   <values name="COMTAX">338.36053815028657</values>
   <values name="IADJ">0.92006551257161528</values>
   <values name="TOTSAV">416.40595213500444</values>
   <values name="INVEST">416.40595213500325</values>
   <values name="KAPGOV">31.9337409599122</values>
   <values name="VFDOMD">2499.748561708142</values>
   <values name="INVESTSH">0.16657913460322682</values>
   <values name="VGDSH">0.14103617040309496</values>
   <values name="QINVD">44.163880361544344 344.11025163993128</values>
   <values name="HSUPER">1730.7876454591778</values>
   <values name="HPRICE">0.99983451228638875</values>
   <values name="EV">-69.425883043115391</values>
   <values name="CV">-69.41439391246513</values>
   <adjusts name="IADJ" element="1"/>
   <adjusts name="KAPGOV" element="1"/>
   <variant name="trade-halved" assumption="the size of the trade elasticities" condition="the trade elasticities are halved">
    <reference/>
    <solution>
     <values name="WF">0.95464738528966775 0.954386242226275</values>
     <values name="WALRAS">7.4742216417622506e-13</values>
     <values name="GDPEXP">2157.7077101331824</values>
     <values name="GDPVA">2157.707710133182</values>
     <values name="GDPPROD">2157.7077101331824</values>
     <values name="GDPREAL">2232.4400759034688</values>
     <values name="ER">0.98152820788038908</values>
     <values name="PWM">1.0266666666666668 0.9900000000000001</values>
     <values name="PE">0.98152820788038908 0.98152820788038908</values>
     <values name="PM">1.079681028668428 1.0796810286684282</values>
     <values name="PD">0.97211657550594022 0.97824515032203785</values>
     <values name="PXC">0.9732975148576839 0.97886149817771329</values>
     <values name="PQS">0.98515707049196932 1.0092003453497249</values>
     <values name="PQD">1.0261881854645629 1.080015210386106</values>
     <values name="PPI">0.97609966407882842</values>
     <values name="QE">149.83299828123072 453.72499927317108</values>
     <values name="QM">138.61106615925948 819.44508716925441</values>
     <values name="QD">1039.2686600914883 1959.8164550430067</values>
     <values name="QXC">1189.1077368386536 2413.5435222168244</values>
     <values name="QQ">1177.4224274665014 2776.3766334705047</values>
     <values name="PX">0.97329751485768412 0.97886149817771306</values>
     <values name="PXCOST">0.97329751485768412 0.97886149817771306</values>
     <values name="PXAC">0.9732975148576839 0.97886149817771329</values>
     <values name="PVA">0.95453554444445177 0.95453853700371827</values>
     <values name="PINT">1.0581345288196693 1.0662840020210782</values>
     <values name="WFA">0.95464738528966775 0.95464738528966775 0.954386242226275 0.954386242226275</values>
     <values name="QX">1189.1077368386536 2413.5435222168244</values>
     <values name="QXAC">1189.1077368386536 2413.5435222168244</values>
     <values name="QVA">693.85253615616568 1206.8974534072465</values>
     <values name="QINT">467.85043235602149 1135.2460472922673</values>
     <values name="QINTD">479.78104659672556 1123.3154330515633</values>
     <values name="FD">396.68733173355139 703.81266826644844 297.1652060757371 503.08479392426273</values>
     <values name="VINT">1705.5433953845263</values>
     <values name="YF">1050.5894475112791 763.74759034157637</values>
     <values name="YFDISP">1050.5894475112791 763.74759034157637</values>
     <values name="YH">1864.3370378528571</values>
     <values name="HNET">1720.7427074992024</values>
     <values name="HEXP">1720.7427074992024</values>
     <values name="QCD">652.38496148612387 973.38718708559463</values>
     <values name="YG">438.94094206645275</values>
     <values name="EG">403.2201208724037</values>
     <values name="VGD">353.2201208724037</values>
     <values name="MTAX">98.450980698262811</values>
     <values name="STAX">244.91969158206376</values>
     <values name="DTAX">95.5702697861262</values>
     <values name="COMTAX">343.37067228032657</values>
     <values name="IADJ">0.94282636300302891</values>
     <values name="TOTSAV">427.27975451971366</values>
     <values name="INVEST">427.2797545197127</values>
     <values name="KAPGOV">35.720821194049051</values>
     <values name="VFDOMD">2501.2425828913188</values>
     <values name="INVESTSH">0.17082699512727686</values>
     <values name="VGDSH">0.14121785839104734</values>
     <values name="QINVD">45.256419383651988 352.62295194493589</values>
     <values name="HSUPER">1720.7427074992024</values>
     <values name="HPRICE">0.99977714187329947</values>
     <values name="EV">-79.373725523452777</values>
     <values name="CV">-79.356036443673247</values>
    </solution>
   </variant>
   <variant name="trade-doubled" assumption="the size of the trade elasticities" condition="the trade elasticities are doubled">
    <reference/>
    <solution>
     <values name="WF">0.96420416999123415 0.96378404644298932</values>
     <values name="WALRAS">1.7843609787751416e-11</values>
     <values name="GDPEXP">2164.434633152945</values>
     <values name="GDPVA">2164.4346331529691</values>
     <values name="GDPPROD">2164.4346331529691</values>
     <values name="GDPREAL">2222.9741223246347</values>
     <values name="ER">0.94997064148572052</values>
     <values name="PWM">1.0266666666666668 0.9900000000000001</values>
     <values name="PE">0.94997064148572052 0.94997064148572052</values>
     <values name="PM">1.0449677056342928 1.0449677056342928</values>
     <values name="PD">0.98275291329568537 0.99012873021753478</values>
     <values name="PXC">0.97889090730823158 0.983086864260616</values>
     <values name="PQS">0.99000094597676025 1.0061978836546186</values>
     <values name="PQD">1.031233805034518 1.0768020681054296</values>
     <values name="PPI">0.98754661052199111</values>
     <values name="QE">131.02891971879021 395.82892189054257</values>
     <values name="QM">127.93565873609883 753.04097505748268</values>
     <values name="QD">1051.0141976434988 2024.469373260072</values>
     <values name="QXC">1182.3185637204904 2421.465723222369</values>
     <values name="QQ">1178.3583653817445 2774.1946541628949</values>
     <values name="PX">0.97889090730822725 0.98308686426061032</values>
     <values name="PXCOST">0.97889090730822725 0.98308686426061032</values>
     <values name="PXAC">0.97889090730823958 0.98308686426061564</values>
     <values name="PVA">0.96402423973131945 0.96402904966410752</values>
     <values name="PINT">1.0582785726077026 1.0651776598092046</values>
     <values name="WFA">0.96420416999123415 0.96420416999123415 0.96378404644298932 0.96378404644298932</values>
     <values name="QX">1182.3185637204904 2421.465723222369</values>
     <values name="QXAC">1182.3185637204904 2421.465723222369</values>
     <values name="QVA">689.8910069855923 1210.8589664816784</values>
     <values name="QINT">465.17925506882534 1138.9723722143633</values>
     <values name="QINTD">479.64579417104989 1124.5058331121386</values>
     <values name="FD">394.41533420199693 706.08466579800336 295.47567695451954 504.77432304548068</values>
     <values name="VINT">1705.4971640835847</values>
     <values name="YF">1061.1066890753534 771.26818316600247</values>
     <values name="YFDISP">1061.1066890753534 771.26818316600247</values>
     <values name="YH">1882.374872241342</values>
     <values name="HNET">1737.3912379702865</values>
     <values name="HEXP">1737.3912379702865</values>
     <values name="QCD">655.47404519029737 985.73756095665556</values>
     <values name="YG">428.55469220682505</values>
     <values name="EG">402.16925927911649</values>
     <values name="VGD">352.16925927911649</values>
     <values name="MTAX">87.6029254473277</values>
     <values name="STAX">244.45683546428563</values>
     <values name="DTAX">96.494931295211686</values>
     <values name="COMTAX">332.05976091161335</values>
     <values name="IADJ">0.90078761830082066</values>
     <values name="TOTSAV">407.36386042355463</values>
     <values name="INVEST">407.36386042351546</values>
     <values name="KAPGOV">26.385432927708564</values>
     <values name="VFDOMD">2496.9243576729186</values>
     <values name="INVESTSH">0.1631462559815669</values>
     <values name="VGDSH">0.14104122065088542</values>
     <values name="QINVD">43.238526020397245 336.90019870569006</values>
     <values name="HSUPER">1737.3912379702865</values>
     <values name="HPRICE">0.9998650690480716</values>
     <values name="EV">-62.874302540260032</values>
     <values name="CV">-62.865818850766345</values>
    </solution>
   </variant>
   <variant name="production-halved" assumption="the size of the production elasticities" condition="the production elasticities are halved">
    <reference/>
    <solution>
     <values name="WF">0.96052369292873652 0.9599051124028456</values>
     <values name="WALRAS">1.646185375162833e-12</values>
     <values name="GDPEXP">2163.5810186240428</values>
     <values name="GDPVA">2163.5810186240446</values>
     <values name="GDPPROD">2163.5810186240451</values>
     <values name="GDPREAL">2229.7071268232125</values>
     <values name="ER">0.9604798778743513</values>
     <values name="PWM">1.0266666666666668 0.9900000000000001</values>
     <values name="PE">0.9604798778743513 0.9604798778743513</values>
     <values name="PM">1.0565278656617865 1.0565278656617865</values>
     <values name="PD">0.97894170509304113 0.98609774707953635</values>
     <values name="PXC">0.97667291353026153 0.98139620935623184</values>
     <values name="PQS">0.98822178653656911 1.0073006902988872</values>
     <values name="PQD">1.0293805448263056 1.0779822579016511</values>
     <values name="PPI">0.98359256600586709</values>
     <values name="QE">143.44562390887438 433.83494375552357</values>
     <values name="QM">134.94694621913189 796.70205678056118</values>
     <values name="QD">1043.5883482093761 1981.826787230746</values>
     <values name="QXC">1187.0799080054555 2415.9097428563859</values>
     <values name="QQ">1178.0628417006783 2775.7479772789593</values>
     <values name="PX">0.97667291353026164 0.98139620935623206</values>
     <values name="PXCOST">0.97667291353026164 0.98139620935623206</values>
     <values name="PXAC">0.97667291353026209 0.98139620935623217</values>
     <values name="PVA">0.96025876987308934 0.96026585651099927</values>
     <values name="PINT">1.0582256652061603 1.0655840202114277</values>
     <values name="WFA">0.96052369292873652 0.96052369292873652 0.9599051124028456 0.9599051124028456</values>
     <values name="QX">1187.0799080054555 2415.9097428563859</values>
     <values name="QXAC">1187.0799080054555 2415.9097428563859</values>
     <values name="QVA">692.6692840964779 1208.0806869548494</values>
     <values name="QINT">467.05258993437678 1136.3590343187523</values>
     <values name="QINTD">479.74064534469392 1123.670978908435</values>
     <values name="FD">396.00870847247722 704.49129152752289 296.66058019902027 503.58941980097995</values>
     <values name="VINT">1705.1330658625175</values>
     <values name="YF">1057.0563240680744 768.16406620037742</values>
     <values name="YFDISP">1057.0563240680744 768.16406620037742</values>
     <values name="YH">1875.2203902684514</values>
     <values name="HNET">1730.7878060634869</values>
     <values name="HEXP">1730.7878060634869</values>
     <values name="QCD">654.15834325665742 980.91589776030207</values>
     <values name="YG">434.48880419916333</values>
     <values name="EG">402.55524160461056</values>
     <values name="VGD">352.55524160461056</values>
     <values name="MTAX">93.6788062996372</values>
     <values name="STAX">244.68182205595565</values>
     <values name="DTAX">96.128175843570489</values>
     <values name="COMTAX">338.36062835559284</values>
     <values name="IADJ">0.92006494461821831</values>
     <values name="TOTSAV">416.40592821196987</values>
     <values name="INVEST">416.40592821196822</values>
     <values name="KAPGOV">31.933562594552768</values>
     <values name="VFDOMD">2499.7489758800657</values>
     <values name="INVESTSH">0.16657909743332033</values>
     <values name="VGDSH">0.14103625804286585</values>
     <values name="QINVD">44.163853099327113 344.11003922181141</values>
     <values name="HSUPER">1730.7878060634869</values>
     <values name="HPRICE">0.99983448958697574</values>
     <values name="EV">-69.425683111349144</values>
     <values name="CV">-69.414192437863</values>
    </solution>
   </variant>
   <variant name="production-doubled" assumption="the size of the production elasticities" condition="the production elasticities are doubled">
    <reference/>
    <solution>
     <values name="WF">0.9603282463938122 0.96017356336199666</values>
     <values name="WALRAS">1.3241211275809312e-12</values>
     <values name="GDPEXP">2163.5806222734859</values>
     <values name="GDPVA">2163.5806222734877</values>
     <values name="GDPPROD">2163.5806222734882</values>
     <values name="GDPREAL">2229.7071882408218</values>
     <values name="ER">0.96047923513551836</values>
     <values name="PWM">1.0266666666666668 0.9900000000000001</values>
     <values name="PE">0.96047923513551836 0.96047923513551836</values>
     <values name="PM">1.0565271586490703 1.0565271586490703</values>
     <values name="PD">0.97894396253399951 0.98609636550758373</values>
     <values name="PXC">0.97667482042976117 0.98139496060151543</values>
     <values name="PQS">0.98822370530445924 1.0072995009563637</values>
     <values name="PQD">1.0293825435095596 1.0779809851038149</values>
     <values name="PPI">0.98359245837644982</values>
     <values name="QE">143.44453553192014 433.83605806408394</values>
     <values name="QM">134.94724724498067 796.70177079914822</values>
     <values name="QD">1043.5866398106673 1981.8289767028432</values>
     <values name="QXC">1187.0771253073819 2415.9130333771818</values>
     <values name="QQ">1178.0614711770925 2775.74982070652</values>
     <values name="PX">0.97667482042976106 0.98139496060151565</values>
     <values name="PXCOST">0.97667482042976106 0.98139496060151565</values>
     <values name="PXAC">0.97667482042976173 0.98139496060151565</values>
     <values name="PVA">0.9602619993977547 0.96026377149070841</values>
     <values name="PINT">1.0582257222651403 1.065583581964425</values>
     <values name="WFA">0.9603282463938122 0.9603282463938122 0.96017356336199666 0.96017356336199666</values>
     <values name="QX">1187.0771253073819 2415.9130333771818</values>
     <values name="QXAC">1187.0771253073819 2415.9130333771818</values>
     <values name="QVA">692.66766037302887 1208.0823323866109</values>
     <values name="QINT">467.05149509119605 1136.3605820640871</values>
     <values name="QINTD">479.74059511896962 1123.6714820363136</values>
     <values name="FD">396.00777526511655 704.49222473488339 296.65988625216448 503.59011374783557</values>
     <values name="VINT">1705.1330851669234</values>
     <values name="YF">1056.8412351563904 768.37889408043782</values>
     <values name="YFDISP">1056.8412351563904 768.37889408043782</values>
     <values name="YH">1875.2201292368277</values>
     <values name="HNET">1730.7875651369516</values>
     <values name="HEXP">1730.7875651369516</values>
     <values name="QCD">654.15698206214881 980.916919406928</values>
     <values name="YG">434.48865549913961</values>
     <values name="EG">402.5548253347273</values>
     <values name="VGD">352.5548253347273</values>
     <values name="MTAX">93.678734599260892</values>
     <values name="STAX">244.68175843739877</values>
     <values name="DTAX">96.128162462479949</values>
     <values name="COMTAX">338.36049303665965</values>
     <values name="IADJ">0.92006579661750076</values>
     <values name="TOTSAV">416.4059640992399</values>
     <values name="INVEST">416.4059640992383</values>
     <values name="KAPGOV">31.933830164412313</values>
     <values name="VFDOMD">2499.7483545709169</values>
     <values name="INVESTSH">0.1665791531926879</values>
     <values name="VGDSH">0.14103612657252595</values>
     <values name="QINVD">44.163893995973993 344.11035787486759</values>
     <values name="HSUPER">1730.7875651369516</values>
     <values name="HPRICE">0.99983452363848246</values>
     <values name="EV">-69.425983033203238</values>
     <values name="CV">-69.414494674136</values>
    </solution>
   </variant>
   <variant name="income-tax" assumption="whether income tax holds the budget" condition="income tax holds the budget">
    <reference/>
    <solution>
     <values name="WF">0.96039609766209522 0.95997949383242331</values>
     <values name="WALRAS">5.93740269674459e-13</values>
     <values name="GDPEXP">2163.8123979892212</values>
     <values name="GDPVA">2163.812397989223</values>
     <values name="GDPPROD">2163.812397989223</values>
     <values name="GDPREAL">2229.9655756783627</values>
     <values name="ER">0.96067651968080159</values>
     <values name="PWM">1.0266666666666668 0.9900000000000001</values>
     <values name="PE">0.96067651968080159 0.96067651968080159</values>
     <values name="PM">1.0567441716488819 1.0567441716488819</values>
     <values name="PD">0.97888707728020175 0.98603131821485246</values>
     <values name="PXC">0.97664865795938671 0.98137703853007285</values>
     <values name="PQS">0.98819816756219714 1.0073153304493314</values>
     <values name="PQD">1.0293559421378822 1.0779979253409606</values>
     <values name="PPI">0.98353026844334512</values>
     <values name="QE">142.94569676971867 435.01068323745858</values>
     <values name="QM">134.36107766505407 797.99226290005549</values>
     <values name="QD">1039.4095959585482 1986.11669382641</values>
     <values name="QXC">1182.399818552723 2421.3709080639878</values>
     <values name="QQ">1173.2969613414016 2781.3008001506237</values>
     <values name="PX">0.97664865795938693 0.981377038530073</values>
     <values name="PXCOST">0.97664865795938693 0.981377038530073</values>
     <values name="PXAC">0.97664865795938727 0.981377038530073</values>
     <values name="PVA">0.96021767485082843 0.96022244453967953</values>
     <values name="PINT">1.058224962841587 1.0655894147902998</values>
     <values name="WFA">0.96039609766209522 0.96039609766209522 0.95997949383242331 0.95997949383242331</values>
     <values name="QX">1182.399818552723 2421.3709080639878</values>
     <values name="QXAC">1182.399818552723 2421.3709080639878</values>
     <values name="QVA">689.93841973859435 1210.8115539647126</values>
     <values name="QINT">465.2112245087788 1138.9277744962012</values>
     <values name="QINTD">479.64741292250267 1124.4915860824772</values>
     <values name="FD">394.44252549611923 706.05747450388071 295.49589837667071 504.75410162332923</values>
     <values name="VINT">1705.9275114831173</values>
     <values name="YF">1056.9159054771358 768.22358993939679</values>
     <values name="YFDISP">1056.9159054771358 768.22358993939679</values>
     <values name="YH">1875.1394954165319</values>
     <values name="HNET">1713.4320055186743</values>
     <values name="HEXP">1713.4320055186743</values>
     <values name="QCD">647.61412561284817 971.06546543265858</values>
     <values name="YG">452.56036565726652</values>
     <values name="EG">402.560365657266</values>
     <values name="VGD">352.560365657266</values>
     <values name="TYADJ">1.1847970199299005</values>
     <values name="TYH">0.060735461741889041</values>
     <values name="MTAX">93.793052998654147</values>
     <values name="STAX">244.87984957403643</values>
     <values name="DTAX">113.8874630845759</values>
     <values name="COMTAX">338.67290257269059</values>
     <values name="IADJ">0.9590553305950269</values>
     <values name="TOTSAV">434.05680870156209</values>
     <values name="INVEST">434.05680870156147</values>
     <values name="VFDOMD">2500.0491798775015</values>
     <values name="INVESTSH">0.17361930805010387</values>
     <values name="VGDSH">0.14102137209738447</values>
     <values name="QINVD">46.035422806050768 358.69268724707723</values>
     <values name="HSUPER">1713.4320055186743</values>
     <values name="HPRICE">0.999834070241916</values>
     <values name="EV">-86.783637939944356</values>
     <values name="CV">-86.76923795189532</values>
    </solution>
   </variant>
   <variant name="unemployed" assumption="whether labour is unemployed" condition="labour is unemployed">
    <reference/>
    <solution>
     <values name="WF">1 0.908628640395482</values>
     <values name="WALRAS">1.436850932950415e-11</values>
     <values name="GDPEXP">2094.6371359410355</values>
     <values name="GDPVA">2094.6371359410232</values>
     <values name="GDPPROD">2094.6371359410241</values>
     <values name="GDPREAL">2157.878675180159</values>
     <values name="ER">0.957725437288748</values>
     <values name="PWM">1.0266666666666668 0.9900000000000001</values>
     <values name="PE">0.957725437288748 0.957725437288748</values>
     <values name="PM">1.053497981017623 1.053497981017623</values>
     <values name="PD">0.97954152406897321 0.98716114843901626</values>
     <values name="PXC">0.97686862126589369 0.98177612690393778</values>
     <values name="PQS">0.98840522620525306 1.0071869857702924</values>
     <values name="PQD">1.0295716246311279 1.0778605748077659</values>
     <values name="PPI">0.98449367684000588</values>
     <values name="QE">137.7491762701585 416.95984382280261</values>
     <values name="QM">131.08667689004292 777.90575604627838</values>
     <values name="QD">1009.1540449076865 1919.844563515981</values>
     <values name="QXC">1146.9650645516806 2337.1203984535146</values>
     <values name="QQ">1139.8238402042462 2695.3466892598553</values>
     <values name="PX">0.97686862126588825 0.98177612690393312</values>
     <values name="PXCOST">0.97686862126588825 0.98177612690393312</values>
     <values name="PXAC">0.97686862126589169 0.98177612690393345</values>
     <values name="PVA">0.96059049087446191 0.96106502274220074</values>
     <values name="PINT">1.0582311202069847 1.0655421225512955</values>
     <values name="WFA">1 1 0.908628640395482 0.908628640395482</values>
     <values name="QX">1146.9650645516806 2337.1203984535146</values>
     <values name="QXAC">1146.9650645516806 2337.1203984535146</values>
     <values name="QVA">669.26199726651589 1168.6819115691412</values>
     <values name="QINT">451.26953994461019 1099.2992958144496</values>
     <values name="QINTD">463.87094265214608 1086.6978931069136</values>
     <values name="FD">378.66093205536117 660.275016866618 290.79622485540341 509.45377514459318</values>
     <values name="VINT">1648.8971757521485</values>
     <values name="YF">1038.9359489219792 727.13006947648137</values>
     <values name="YFDISP">1038.9359489219792 727.13006947648137</values>
     <values name="YH">1816.0660183984578</values>
     <values name="HNET">1676.1896020127763</values>
     <values name="HEXP">1676.1896020127763</values>
     <values name="QCD">633.40515184592959 950.07986627553771</values>
     <values name="YG">421.66690215865708</values>
     <values name="EG">402.51544501960234</values>
     <values name="VGD">352.51544501960234</values>
     <values name="MTAX">91.158850971138818</values>
     <values name="STAX">237.41226657142408</values>
     <values name="DTAX">93.0957846160942</values>
     <values name="COMTAX">328.57111754256289</values>
     <values name="IADJ">0.88639660150880573</values>
     <values name="TOTSAV">401.13599195970386</values>
     <values name="INVEST">401.13599195968561</values>
     <values name="KAPGOV">19.151457139054742</values>
     <values name="VFDOMD">2429.8410389920641</values>
     <values name="INVESTSH">0.16508733926318203</values>
     <values name="VGDSH">0.14507757477247615</values>
     <values name="QINVD">42.547745706170382 331.51786848899337</values>
     <values name="FS">1038.9359489219792 800.25</values>
     <values name="HSUPER">1676.1896020127763</values>
     <values name="HPRICE">0.99983773453100344</values>
     <values name="EV">-124.03836615395289</values>
     <values name="CV">-124.01823901029547</values>
    </solution>
   </variant>
  </scenario>
 </results>
</samkit>
