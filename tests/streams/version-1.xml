<?xml version="1.0" encoding="UTF-8"?>
<samkit version="1">
 <history>
  <command>sam-calibrate examples/sisc/ready.csv --accounts examples/sisc/accounts.yaml --model sisc</command>
  <command>sam-solve --shock 'EXR *= 1.05'</command>
 </history>
 <accounts>
  <account name="IND-A" role="activity"/>
  <account name="AGR-A" role="activity"/>
  <account name="CONS-A" role="activity"/>
  <account name="TRD-A" role="activity"/>
  <account name="OTM-A" role="activity"/>
  <account name="HOU-A" role="activity"/>
  <account name="SRV-A" role="activity"/>
  <account name="IND-C" role="commodity"/>
  <account name="AGR-C" role="commodity"/>
  <account name="CONS-C" role="commodity"/>
  <account name="TRD-C" role="commodity"/>
  <account name="OTM-C" role="commodity"/>
  <account name="HOU-C" role="commodity"/>
  <account name="SRV-C" role="commodity"/>
  <account name="LAB" role="labour"/>
  <account name="CAP" role="capital"/>
  <account name="ENT" role="enterprise"/>
  <account name="FENT" role="financial-enterprise"/>
  <account name="GOV" role="government"/>
  <account name="NPO" role="non-profit"/>
  <account name="HH" role="household"/>
  <account name="STAX" role="sales-tax"/>
  <account name="PRP" role="property-income"/>
  <account name="CTR" role="current-transfers"/>
  <account name="CAPCON" role="depreciation"/>
  <account name="S-ENT" role="institution-savings" subject="ENT"/>
  <account name="S-FENT" role="institution-savings" subject="FENT"/>
  <account name="S-GOV" role="institution-savings" subject="GOV"/>
  <account name="S-NPO" role="institution-savings" subject="NPO"/>
  <account name="S-HH" role="institution-savings" subject="HH"/>
  <account name="CAPTR" role="capital-transfers"/>
  <account name="INVINT" role="stocks"/>
  <account name="INVFIX" role="investment"/>
  <account name="FIN" role="net-lending"/>
  <account name="ROW" role="world"/>
 </accounts>
 <cells>
  <cell row="IND-A" column="IND-C" value="1136.48684055498"/>
  <cell row="AGR-A" column="AGR-C" value="798.343943704236"/>
  <cell row="CONS-A" column="CONS-C" value="305.437409797055"/>
  <cell row="TRD-A" column="TRD-C" value="395.916626648841"/>
  <cell row="OTM-A" column="OTM-C" value="26.5300061102141"/>
  <cell row="HOU-A" column="HOU-C" value="63.5530331675158"/>
  <cell row="SRV-A" column="SRV-C" value="408.483449264367"/>
  <cell row="IND-C" column="IND-A" value="512.456439632506"/>
  <cell row="IND-C" column="AGR-A" value="143.812892877175"/>
  <cell row="IND-C" column="CONS-A" value="134.85945404901"/>
  <cell row="IND-C" column="TRD-A" value="86.0221724357837"/>
  <cell row="IND-C" column="OTM-A" value="8.60211099080354"/>
  <cell row="IND-C" column="HOU-A" value="22.9680205800596"/>
  <cell row="IND-C" column="SRV-A" value="86.0302637428425"/>
  <cell row="IND-C" column="GOV" value="9.41572000592955"/>
  <cell row="IND-C" column="HH" value="352.26265591377"/>
  <cell row="IND-C" column="INVINT" value="21.2751142561366"/>
  <cell row="IND-C" column="INVFIX" value="66.5770043933015"/>
  <cell row="IND-C" column="ROW" value="295.422263303046"/>
  <cell row="AGR-C" column="IND-A" value="195.704404885643"/>
  <cell row="AGR-C" column="AGR-A" value="170.352641956515"/>
  <cell row="AGR-C" column="TRD-A" value="5.99394199279649"/>
  <cell row="AGR-C" column="SRV-A" value="13.9871801702895"/>
  <cell row="AGR-C" column="GOV" value="3.93646972201866"/>
  <cell row="AGR-C" column="HH" value="387.55771656034"/>
  <cell row="AGR-C" column="INVINT" value="14.1504628174816"/>
  <cell row="AGR-C" column="INVFIX" value="7.95260818569949"/>
  <cell row="AGR-C" column="ROW" value="51.4618458090262"/>
  <cell row="CONS-C" column="IND-A" value="8.25313074434103"/>
  <cell row="CONS-C" column="CONS-A" value="4.03355961150466"/>
  <cell row="CONS-C" column="TRD-A" value="6.00335843500548"/>
  <cell row="CONS-C" column="HOU-A" value="6.01088894498156"/>
  <cell row="CONS-C" column="SRV-A" value="8.00523082025764"/>
  <cell row="CONS-C" column="HH" value="5.82249850655914"/>
  <cell row="CONS-C" column="INVFIX" value="288.734935871375"/>
  <cell row="CONS-C" column="ROW" value="4.12341536157484"/>
  <cell row="TRD-C" column="IND-A" value="72.5542882635781"/>
  <cell row="TRD-C" column="AGR-A" value="30.250966381914"/>
  <cell row="TRD-C" column="CONS-A" value="24.3150987713546"/>
  <cell row="TRD-C" column="TRD-A" value="30.1578645510895"/>
  <cell row="TRD-C" column="OTM-A" value="3.01574920475011"/>
  <cell row="TRD-C" column="HOU-A" value="3.01956940597417"/>
  <cell row="TRD-C" column="SRV-A" value="20.1071341475979"/>
  <cell row="TRD-C" column="HH" value="194.99543265188"/>
  <cell row="TRD-C" column="INVINT" value="-2.94958285094234"/>
  <cell row="TRD-C" column="ROW" value="82.8558902877782"/>
  <cell row="OTM-C" column="IND-A" value="6.2960583376917"/>
  <cell row="OTM-C" column="TRD-A" value="3.05318438943386"/>
  <cell row="OTM-C" column="SRV-A" value="4.07129543218806"/>
  <cell row="OTM-C" column="HH" value="13.8189461983468"/>
  <cell row="OTM-C" column="ROW" value="3.14562612313034"/>
  <cell row="HOU-C" column="SRV-A" value="12.0703914631199"/>
  <cell row="HOU-C" column="GOV" value="17.8343549044402"/>
  <cell row="HOU-C" column="HH" value="22.4358335255872"/>
  <cell row="SRV-C" column="IND-A" value="20.695896991001"/>
  <cell row="SRV-C" column="AGR-A" value="6.04029933131915"/>
  <cell row="SRV-C" column="CONS-A" value="6.06883400828234"/>
  <cell row="SRV-C" column="TRD-A" value="14.0506553022173"/>
  <cell row="SRV-C" column="OTM-A" value="1.00360583939169"/>
  <cell row="SRV-C" column="SRV-A" value="24.0891032861203"/>
  <cell row="SRV-C" column="FENT" value="21.8915530733597"/>
  <cell row="SRV-C" column="GOV" value="266.942637266799"/>
  <cell row="SRV-C" column="NPO" value="11.9064942927462"/>
  <cell row="SRV-C" column="HH" value="42.8288420028058"/>
  <cell row="SRV-C" column="INVFIX" value="1.99736232203538"/>
  <cell row="SRV-C" column="ROW" value="12.4080592760915"/>
  <cell row="LAB" column="IND-A" value="135.599038095945"/>
  <cell row="LAB" column="AGR-A" value="223.2486746835"/>
  <cell row="LAB" column="CONS-A" value="81.5648409522412"/>
  <cell row="LAB" column="TRD-A" value="101.164360823684"/>
  <cell row="LAB" column="OTM-A" value="8.09304890102526"/>
  <cell row="LAB" column="HOU-A" value="12.1549511597801"/>
  <cell row="LAB" column="SRV-A" value="171.995589906881"/>
  <cell row="CAP" column="IND-A" value="114.056694372373"/>
  <cell row="CAP" column="AGR-A" value="191.661396604949"/>
  <cell row="CAP" column="CONS-A" value="40.5403820324974"/>
  <cell row="CAP" column="TRD-A" value="110.62035962514"/>
  <cell row="CAP" column="OTM-A" value="4.02250884602788"/>
  <cell row="CAP" column="HOU-A" value="5.03450545041789"/>
  <cell row="CAP" column="SRV-A" value="40.2293689655555"/>
  <cell row="ENT" column="CAP" value="230.725035617934"/>
  <cell row="ENT" column="PRP" value="14.0065219189812"/>
  <cell row="ENT" column="CTR" value="5.93033863212225"/>
  <cell row="FENT" column="IND-A" value="9.23166270752435"/>
  <cell row="FENT" column="AGR-A" value="2.99372308237768"/>
  <cell row="FENT" column="CONS-A" value="2.00524372023637"/>
  <cell row="FENT" column="TRD-A" value="4.9741824267689"/>
  <cell row="FENT" column="OTM-A" value="0.29844725920294"/>
  <cell row="FENT" column="HOU-A" value="0.398433756479302"/>
  <cell row="FENT" column="SRV-A" value="1.98986012077012"/>
  <cell row="FENT" column="CAP" value="10.0389786442515"/>
  <cell row="FENT" column="PRP" value="34.0411192748402"/>
  <cell row="FENT" column="CTR" value="7.91299468996061"/>
  <cell row="GOV" column="CAP" value="8.07536139653982"/>
  <cell row="GOV" column="STAX" value="254.005745766119"/>
  <cell row="GOV" column="PRP" value="10.0671691163692"/>
  <cell row="GOV" column="CTR" value="238.695690996375"/>
  <cell row="NPO" column="CAP" value="1.00582748982448"/>
  <cell row="NPO" column="CTR" value="10.901281214512"/>
  <cell row="HH" column="LAB" value="733.820504523056"/>
  <cell row="HH" column="CAP" value="256.320012748412"/>
  <cell row="HH" column="PRP" value="14.3154804065428"/>
  <cell row="HH" column="CTR" value="151.528778849198"/>
  <cell row="STAX" column="IND-C" value="197.019043169922"/>
  <cell row="STAX" column="AGR-C" value="13.8895844206314"/>
  <cell row="STAX" column="CONS-C" value="15.8489122328339"/>
  <cell row="STAX" column="TRD-C" value="29.5777016900083"/>
  <cell row="STAX" column="OTM-C" value="1.94769396478147"/>
  <cell row="STAX" column="HOU-C" value="-12.177496284301"/>
  <cell row="STAX" column="SRV-C" value="7.90030657224235"/>
  <cell row="PRP" column="ENT" value="39.9813746224255"/>
  <cell row="PRP" column="FENT" value="25.9685938309721"/>
  <cell row="PRP" column="GOV" value="11.9199348508888"/>
  <cell row="PRP" column="HH" value="1.95592457988366"/>
  <cell row="PRP" column="ROW" value="4.15547867450132"/>
  <cell row="CTR" column="ENT" value="111.292126966417"/>
  <cell row="CTR" column="FENT" value="12.1319429320226"/>
  <cell row="CTR" column="GOV" value="170.928933948035"/>
  <cell row="CTR" column="NPO" value="1.00905570487959"/>
  <cell row="CTR" column="HH" value="108.89020637077"/>
  <cell row="CTR" column="ROW" value="12.6187500950489"/>
  <cell row="CAPCON" column="IND-A" value="61.6392265243759"/>
  <cell row="CAPCON" column="AGR-A" value="29.9833487864857"/>
  <cell row="CAPCON" column="CONS-A" value="12.0499966519292"/>
  <cell row="CAPCON" column="TRD-A" value="33.8765466669208"/>
  <cell row="CAPCON" column="OTM-A" value="1.4945350690127"/>
  <cell row="CAPCON" column="HOU-A" value="13.9666638698233"/>
  <cell row="CAPCON" column="SRV-A" value="25.9080312087445"/>
  <cell row="S-ENT" column="ENT" value="99.3883945801948"/>
  <cell row="S-ENT" column="CAPCON" value="130.818172825695"/>
  <cell row="S-ENT" column="CAPTR" value="31.718603710389"/>
  <cell row="S-FENT" column="FENT" value="13.8925558460577"/>
  <cell row="S-FENT" column="CAPCON" value="2.01092469304495"/>
  <cell row="S-GOV" column="GOV" value="29.8659165772919"/>
  <cell row="S-GOV" column="CAPCON" value="24.3422086412171"/>
  <cell row="S-GOV" column="CAPTR" value="7.99241602265186"/>
  <cell row="S-NPO" column="NPO" value="-1.00844129328937"/>
  <cell row="S-NPO" column="CAPCON" value="0.503344178429797"/>
  <cell row="S-NPO" column="CAPTR" value="0.495797583845255"/>
  <cell row="S-HH" column="HH" value="25.4167202172657"/>
  <cell row="S-HH" column="CAPCON" value="21.2436984389049"/>
  <cell row="S-HH" column="CAPTR" value="2.98931336486387"/>
  <cell row="CAPTR" column="S-ENT" value="4.03548659230783"/>
  <cell row="CAPTR" column="S-GOV" value="36.0341602819172"/>
  <cell row="CAPTR" column="ROW" value="3.12648380752494"/>
  <cell row="INVINT" column="S-ENT" value="23.6583785289536"/>
  <cell row="INVINT" column="S-GOV" value="2.93407341903665"/>
  <cell row="INVINT" column="S-HH" value="5.88354227468556"/>
  <cell row="INVFIX" column="S-ENT" value="270.62038560244"/>
  <cell row="INVFIX" column="S-FENT" value="8.02501118898403"/>
  <cell row="INVFIX" column="S-GOV" value="49.7213299327484"/>
  <cell row="INVFIX" column="S-NPO" value="1.00190472626952"/>
  <cell row="INVFIX" column="S-HH" value="35.8932793219696"/>
  <cell row="FIN" column="S-ENT" value="-36.389079607422"/>
  <cell row="FIN" column="S-FENT" value="5.94075435866047"/>
  <cell row="FIN" column="S-GOV" value="-26.4890223925414"/>
  <cell row="FIN" column="S-NPO" value="-1.01120425728384"/>
  <cell row="FIN" column="S-HH" value="7.87291042437939"/>
  <cell row="FIN" column="ROW" value="50.0756414742074"/>
  <cell row="ROW" column="IND-C" value="406.198228455461"/>
  <cell row="ROW" column="AGR-C" value="38.8637439749432"/>
  <cell row="ROW" column="CONS-C" value="9.70069626570994"/>
  <cell row="ROW" column="TRD-C" value="32.8280824761256"/>
  <cell row="ROW" column="OTM-C" value="1.90741040579519"/>
  <cell row="ROW" column="HOU-C" value="0.965043009932507"/>
  <cell row="ROW" column="SRV-C" value="13.5395871555604"/>
  <cell row="ROW" column="PRP" value="11.5510158419379"/>
  <cell row="ROW" column="CTR" value="1.90193163500533"/>
  <cell row="ROW" column="S-FENT" value="1.93771499145813"/>
 </cells>
 <model name="sisc">model "SISC, an economy with saving and investment accounts for each institution"

# What every model reads from a SAM in the same way.

one government, world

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

parameter output[c in commodity] = SAM[activity, c]  "base output"
parameter exports[c in commodity] = SAM[c, world] - SAM[export-tax, c]  "base exports at the producer's price"
parameter homesales[c in commodity] =
    if abs(output[c] - exports[c]) &gt; 1e-10 * output[c] then output[c] - exports[c]  "base output sold at home"
parameter hhspend[c in commodity] = SAM[c, household]  "base household spending on a good"

require positive_factor_payments[(f, a) in used]
    "a factor payment is negative; run sam-clean --negative-factors":  SAM[f, a] &gt; 0
require positive_output[(a, c) in made] "output is negative; run sam-clean --for":  SAM[a, c] &gt; 0
require exports_have_value[c in ce] "exports are all tax and margin; correct the cells":  exports[c] != 0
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

# Factor markets, and the report, in the names that SOE, IFPRI and SISC share.

quantity QF[(f, a) in used] = factor_use[f, a]  "factor demand"
quantity QFS[f in employed]  "factor supply"
value LOSS[a in act] = 0  "loss per unit, in an activity that has shut down"
value VF[f in factor]  "payments to a factor by activities"

equation FACEQUIL[f in employed] "factor markets clear":  QFS[f] = QF[f, act]
equation VFDEF[f in factor] "factor payments":  VF[f] = WF[f] * sum(a in act: WFDIST[f, a] * QF[f, a])

cell [f, a] = WF[f] * WFDIST[f, a] * QF[f, a] for (f, a) in used

fix LOSS

closure factors[f in employed] mobile "fully employed, and free to move":  fix QFS[f], WFDIST[f, activity]
closure factors[f in employed] specific "its use is fixed in each activity":  fix QF[f, activity], WF[f]
closure factors[f in employed] unemployed "its price is fixed and its supply adjusts":  fix WF[f], WFDIST[f, activity]
closure factors[f in employed] unemployed(max_supply) "its price rises from WFMIN once supply reaches the cap":
    fix WFDIST[f, activity], hold WF[f] &gt;= WFMIN[f] complements QFS[f] &lt;= max_supply * base(QFS[f])
closure factors[f in employed] limited "its use is at most FSMAX, and its rent is zero when some is left":
    fix WFDIST[f, activity], hold WF[f] &gt;= 0 complements QFS[f] &lt;= FSMAX[f]
default factors[f in employed] mobile

closure activities[a in act] active "it covers its costs"
closure activities[a in act] fixed-factors "it keeps all its factors":  fix QF[factor, a], free WFDIST[factor, a]
closure activities[a in act] may-shut-down "it stops producing at a loss":
    free LOSS[a], hold QA[a] &gt;= 0 complements LOSS[a] &gt;= 0
default activities[a in act] active

table macro "Macro accounts":
    percent "Real GDP" = GDPREAL
    percent "Nominal GDP" = GDPEXP
    percent "Real marketed consumption" = sum(c in cq: base(PQ[c]) * QH[c, household])
    percent "Real exports" = sum(c in ce: base(pwe[c]) * QE[c])
    percent "Real imports" = sum(c in cm: base(pwm[c]) * QM[c])
    percent "Exchange rate" = EXR
    percent "Consumer prices" = CPI
    change "Government saving" = YG - EG

# Money measures of welfare. The model gives HSUPER and HPRICE, whose ratio is a household's utility.

value HSUPER[h in household]  "spending above subsistence"
price HPRICE[h in household]  "price of utility, 1 at the base"
real value EV[h in household]  "equivalent variation"
value CV[h in household]  "compensating variation"

equation EVDEF[h in household] "the gain, at base prices":  EV[h] = HSUPER[h] / HPRICE[h] - base(HSUPER[h])
equation CVDEF[h in household] "the gain, at new prices":  CV[h] = HSUPER[h] - base(HSUPER[h]) * HPRICE[h]

expect subsistence[h in household] "consumption is below subsistence":  HSUPER[h] &gt;= 0

table welfare[h in household] "Welfare by household" chart:
    level "Equivalent variation, % of base spending" = 100 * EV[h] / SAM[commodity + activity, h]
    level "Equivalent variation" = EV[h]


table budget "Government budget" detail:  change "Income" = YG  change "Spending" = EG  change "Saving" = YG - EG
table factors[f in employed] "Factor returns and employment" chart detail:
    percent "Mean return" = VF[f] / QFS[f]  percent "Employment" = QFS[f]
table sectors[a in act] "Sectors" chart ranked:  percent "Output" = QA[a]  percent "Price" = PA[a]
table exports[c in ce] "Exports" chart ranked detail:  percent "Volume" = QE[c]
table imports[c in cm] "Imports" chart ranked detail:  percent "Volume" = QM[c]


one property-income, current-transfers, capital-transfers, depreciation, investment, net-lending
provide import-tax, export-tax, sales-tax, production-tax, direct-tax
clean diagonal, negative-factors, home-consumption, margins, re-exports, drop-empty

set id = household + enterprise + financial-enterprise + non-profit + government  "domestic institutions"
set sd = institution-savings  "their savings accounts"
set iihf = enterprise + non-profit + government  "institutions that buy fixed volumes"
set buys = c in commodity, h in household if SAM[c, h] != 0  "who consumes what"
set inputs = c in commodity, a in activity if SAM[c, a] != 0  "intermediate inputs"
set salestaxes = taxes - import-tax - export-tax + government  "accounts that a commodity pays as sales tax"
set outputtaxes = production-tax + taxes + government  "accounts that an activity pays as production tax"
set incometaxes = direct-tax + taxes  "accounts that are paid as income tax"

require own_savings[i in id] "each institution needs one institution-savings account":
    count(institution-savings of i) = 1

# Trade

replace input armington[c in commodity] = 0.7  "substitution between imports and home goods"
parameter pwe[c in ce] = SAM[c, world] / QE[c]  "world price of exports"
parameter pwm[c in cm] = SAM[world, c] / QM[c]  "world price of imports"
parameter te[c in ce] = SAM[export-tax, c] / SAM[c, world]  "export tax rate"
parameter tm[c in cm] = SAM[import-tax, c] / SAM[world, c]  "tariff rate"
parameter tq[c in cq] = SAM[salestaxes, c] / QQ[c]  "sales tax rate"
parameter cwts[c in cq] = hhspend[c] / hhspend[commodity]  "weight in the consumer price index"
price EXR = 1  "exchange rate, in domestic currency per foreign unit"
price PE[c in ce] = 1  "domestic price of exports"
price PM[c in cm] = 1  "domestic price of imports"
price PD[c in cd] = 1  "price of home sales"
price PX[c in cx] = 1  "producer price"
price PQS[c in cq] = 1  "supply price of the composite good"
price PQ[c in cq]  "purchaser price"
price CPI  "consumer price index"
price DPI  "producer price index"
quantity QE[c in ce] = exports[c]  "exports"
quantity QM[c in cm] = SAM[world + import-tax, c]  "imports"
quantity QD[c in cd] = homesales[c]  "home sales of home output"
quantity QX[c in cx] = output[c]  "output"
quantity QQ[c in cq] = QD[c] + QM[c]  "supply of the composite good"

equation PMDEF[c in cm] "import price":  PM[c] = (1 + tm[c]) * EXR * pwm[c]
equation PEDEF[c in ce] "export price":  PE[c] = (1 - te[c]) * EXR * pwe[c]
equation ABSORB[c in cq] "purchaser price":  PQ[c] = (1 + tq[c]) * PQS[c]
equation ARMING[c in cq] "the composite good":  QQ[c] at PQS[c] = ces(armington[c], QM[c] at PM[c], QD[c] at PD[c])
equation IMPDOMRAT[c in cm] "import demand":  QM[c] at PM[c] = demand(armington[c], QQ[c] at PQS[c])
equation DDEMAND[c in cd] "demand for home goods":  QD[c] at PD[c] = demand(armington[c], QQ[c] at PQS[c])
equation CET[c in cx] "output is shared between markets":  QX[c] at PX[c] = cet(cet[c], QE[c] at PE[c], QD[c] at PD[c])
equation EXPDOMRAT[c in ce] "export supply":  QE[c] at PE[c] = supply(cet[c], QX[c] at PX[c])
equation DSUPPLY[c in cd] "home supply":  QD[c] at PD[c] = supply(cet[c], QX[c] at PX[c])
equation PNORM "consumer price index":  CPI = sum(c in cq: cwts[c] * PQ[c])
equation DPIDEF "producer price index":  DPI = sum(c in cd: base(homesales[c] / homesales[commodity]) * PD[c])

cell [c in ce, world] = pwe[c] * EXR * QE[c]
cell [world, c in cm] = pwm[c] * EXR * QM[c]
cell [import-tax, c in cm] = tm[c] * pwm[c] * EXR * QM[c]
cell [export-tax, c in ce] = te[c] * pwe[c] * EXR * QE[c]
cell [salestaxes, c in cq] = tq[c] * PQS[c] * QQ[c]

# Production, with financial intermediation services (FISIM) and consumption of fixed capital

parameter ad[a in act] = 1  "efficiency"
parameter ica[(c, a) in inputs] = SAM[c, a] / PQ[c] / QA[a]  "input per unit of activity"
parameter theta[(a, c) in made] = SAM[a, c] / QA[a]  "yield per unit of activity"
parameter ta[a in act] = SAM[outputtaxes, a] / QA[a]  "production tax rate"
parameter fisimr[a in act] = SAM[financial-enterprise, a] / QA[a]  "FISIM per unit of activity"
parameter fisimc[c in cq] = SAM[c, financial-enterprise] / PQ[c] / SAM[financial-enterprise, activity]
    "service bought per unit of FISIM"
parameter fisimsh[i in financial-enterprise] = SAM[i, activity] / SAM[financial-enterprise, activity]  "share of FISIM"
parameter qkconsr[a in act] = SAM[depreciation, a] / QF[capital, a]  "capital consumed per unit used"
price PA[a in act] = 1  "price of an activity's output"
price PVA[a in act] = SAM[factor, a] / QA[a]  "net value added per unit of activity"
price PFISIM  "price of FISIM"
price PINV  "price index of fixed investment"
quantity QA[a in act] = SAM[a, commodity]  "level of activity"
quantity QINT[(c, a) in inputs]  "intermediate demand"
quantity QFISIM  "volume of FISIM"
value FFISIM[a in act]  "FISIM paid by an activity"
value TFISIM  "all FISIM"
value NKCONS[a in act]  "consumption of fixed capital"

equation PRODFN[a in act] "Cobb-Douglas value added":
    QA[a] / ad[a] at PVA[a] * ad[a] = ces(1, QF[f, a] at WF[f] * WFDIST[f, a] for f in factor)
equation FACDEM[(f, a) in used] "factor demand":
    QF[f, a] at WF[f] * WFDIST[f, a] = demand(1, QA[a] / ad[a] at PVA[a] * ad[a])
equation INTDEM[(c, a) in inputs] "intermediate demand":  QINT[c, a] = ica[c, a] * QA[a]
equation OUTPUTFN[c in cx] "output":  QX[c] = sum(a in act: theta[a, c] * QA[a])
equation PADEF[a in act] "revenue per unit":  PA[a] = sum(c in cx: theta[a, c] * PX[c])
equation PVADEF[a in act] "zero profit":
    PA[a] * (1 - ta[a]) + LOSS[a] = PVA[a] + sum(c in cq: ica[c, a] * PQ[c]) + fisimr[a] * PFISIM + NKCONS[a] / QA[a]
equation PFISIMDEF "price of FISIM":  PFISIM = sum(c in cq: fisimc[c] * PQ[c])
equation QFISIMDEF "volume of FISIM":  QFISIM = sum(a in act: fisimr[a] * QA[a])
equation FFISIMF[a in act] "FISIM paid":  FFISIM[a] = fisimr[a] * QA[a] * PFISIM
equation TFISIMF "all FISIM":  TFISIM = FFISIM[act]
equation PINVDEF "price of investment":  PINV = rel(sum(c in cq: qinvbar[c] * PQ[c]))
equation NKCONSF[a in act] "capital consumed":  NKCONS[a] = qkconsr[a] * QF[capital, a] * PINV

cell [a, c] = PX[c] * theta[a, c] * QA[a] for (a, c) in made
cell [c, a] = PQ[c] * QINT[c, a] for (c, a) in inputs
cell [outputtaxes, a in act] = ta[a] * PA[a] * QA[a]
cell [financial-enterprise, a in act] = FFISIM[a]
cell [c in cq, financial-enterprise] = PQ[c] * fisimc[c] * QFISIM
cell [depreciation, a in act] = NKCONS[a]

# Current accounts. Fixed transfers and property income are at base consumer prices.

parameter shry[i in id + world, f in factor] = SAM[i, f] / SAM[f, activity]  "share of factor income"
parameter ty[i in id - government] = SAM[incometaxes, i] / Y[i]  "income tax rate"
parameter prprec[i in id + world] = SAM[i, property-income]  "property income received"
parameter prppay[i in id + world] = SAM[property-income, i]  "property income paid"
parameter ctrrec[i in id + world - government] = SAM[i, current-transfers]  "current transfers received"
parameter ctrpayr[i in id] = SAM[current-transfers, i] / Y[i]  "current transfers paid, as a share of income"
parameter ctrrowp = SAM[current-transfers, world]  "current transfers from abroad"
parameter qg[c in cq, i in iihf] = SAM[c, i] / PQ[c]  "consumption of an institution"
parameter beta[(c, h) in buys] = SAM[c, h] / SAM[commodity, h]  "budget share"
value YF[i in id + world, f in factor]  "an institution's income from a factor"
value Y[i in id] = SAM[i, account]  "income of an institution"
value E[i in id]  "spending of an institution"
value YD[h in household]  "income after tax, transfers and property income paid"
value CTRPAY[i in id]  "current transfers paid"
value CTRGOVR  "current transfers left for government"
value INDTAX  "taxes on commodities and activities"
value YG  "government income"
value EG  "government spending"
rate MPS[h in household] = SAM[institution-savings, h] / YD[h]  "household saving rate"
quantity QH[(c, h) in buys]  "household consumption"

equation FACTTRANS[i in id + world, f in factor] "factor income":  YF[i, f] = shry[i, f] * VF[f]
equation INDTAXDEF "indirect taxes":
    INDTAX = sum(c in cq: tq[c] * PQS[c] * QQ[c]) + sum(a in act: ta[a] * PA[a] * QA[a])
        + EXR * (sum(c in cm: tm[c] * pwm[c] * QM[c]) + sum(c in ce: te[c] * pwe[c] * QE[c]))
equation REVENUE[i in id] "income":
    Y[i] = YF[i, factor] + (prprec[i] + ctrrec[i]) * rel(CPI) + fisimsh[i] * TFISIM
        + if i in government then CTRGOVR + INDTAX + sum(j in id: ty[j] * Y[j])
equation CTROUT[i in id] "current transfers paid":  CTRPAY[i] = ctrpayr[i] * Y[i]
equation CTRGOVRF "government gets the rest":  CTRGOVR = CTRPAY[id] + (ctrrowp - ctrrec[account]) * rel(CPI)
equation YDDEF[h in household] "disposable income":  YD[h] = (1 - ty[h]) * Y[h] - CTRPAY[h] - prppay[h] * rel(CPI)
equation HSUPERDEF[h in household] "consumption spending":  HSUPER[h] = (1 - MPS[h]) * YD[h]
equation HHDEM[(c, h) in buys] "Cobb-Douglas demand":  QH[c, h] = beta[c, h] * HSUPER[h] / PQ[c]
equation HPRICEDEF[h in household] "price of utility":  HPRICE[h] = exp(sum(c in cq: beta[c, h] * ln(rel(PQ[c]))))
equation SPENDING[i in id] "spending":
    E[i] = sum(c in cq: (qg[c, i] + QH[c, i]) * PQ[c]) + prppay[i] * rel(CPI) + CTRPAY[i] + ty[i] * Y[i]
        + fisimsh[i] * TFISIM
equation YGDEF "government income":  YG = Y[government]
equation EGDEF "government spending":  EG = E[government]

cell [i in id + world, f in factor] = YF[i, f]
cell [i in id + world, property-income] = prprec[i] * rel(CPI)
cell [property-income, i in id + world] = prppay[i] * rel(CPI)
cell [i in id + world, current-transfers] = if i in government then CTRGOVR else ctrrec[i] * rel(CPI)
cell [current-transfers, i in id + world] = if i in world then ctrrowp * rel(CPI) else CTRPAY[i]
cell [incometaxes, i in id - government] = ty[i] * Y[i]
cell [c in cq, i in iihf + household] = PQ[c] * (qg[c, i] + QH[c, i])

# Capital accounts

parameter qinvbar[c in cq] = SAM[c, investment] / PQ[c]  "base fixed investment"
parameter qinvint[c in cq] = SAM[c, stocks] / PQ[c]  "change in stocks"
parameter capconr[s in sd] = SAM[s, depreciation] / SAM[sd, depreciation]  "share of capital consumption"
parameter finvbyir[s in sd] = SAM[investment, s] / SAM[investment, sd]  "share of fixed investment"
parameter intbyir[s in sd] = SAM[stocks, s] / SAM[stocks, sd]  "share of the change in stocks"
parameter captrrec[s in sd + world] = SAM[s, capital-transfers]  "capital transfers received"
parameter captrpay[s in sd + world] = SAM[capital-transfers, s]  "capital transfers paid"
parameter othsitem[s in sd] = SAM[world, s] - SAM[s, world]  "other net payments abroad"
rate IADJ = 1  "scales fixed investment"
rate INVSHR  "fixed investment's share of GDP"
value NS[s in sd]  "net saving"
value NINVFIX  "value of fixed investment"
value NINVINT  "value of the change in stocks"
value FINBL[s in sd]  "net lending"
value FSAV = SAM[net-lending, world]  "foreign saving, in domestic currency"
quantity QINVFIX[c in cq]  "fixed investment"

equation NSAV[s in sd] "net saving":  NS[s] = sum(i in id if s in institution-savings of i: Y[i] - E[i])
equation INVDEM[c in cq] "investment demand":  QINVFIX[c] = qinvbar[c] * IADJ
equation NINVFIXF "value of fixed investment":  NINVFIX = sum(c in cq: QINVFIX[c] * PQ[c])
equation NINVINTF "value of the change in stocks":  NINVINT = sum(c in cq: qinvint[c] * PQ[c])
equation INVSHRDEF "investment's share":  INVSHR = NINVFIX / GDPEXP
equation SAVINV[s in sd] "net lending":
    FINBL[s] = NS[s] + capconr[s] * NKCONS[act] - finvbyir[s] * NINVFIX - intbyir[s] * NINVINT
        + (captrrec[s] - captrpay[s] - othsitem[s]) * rel(CPI)

cell [institution-savings of i, i in id] = Y[i] - E[i]
cell [s in sd, depreciation] = capconr[s] * NKCONS[act]
cell [investment, s in sd] = finvbyir[s] * NINVFIX
cell [stocks, s in sd] = intbyir[s] * NINVINT
cell [s in sd + world, capital-transfers] = captrrec[s] * rel(CPI)
cell [capital-transfers, s in sd + world] = captrpay[s] * rel(CPI)
cell [s in sd, world] = SAM[s, world] * rel(CPI)
cell [world, s in sd] = (othsitem[s] + SAM[s, world]) * rel(CPI)
cell [net-lending, s in sd] = FINBL[s]
cell [net-lending, world] = FSAV
cell [c in cq, investment] = PQ[c] * QINVFIX[c]
cell [c in cq, stocks] = PQ[c] * qinvint[c]

# Markets and national totals

value NETEXP  "exports less imports"
equation NETEXPDEF "trade balance":  NETEXP = EXR * (sum(c in ce: pwe[c] * QE[c]) - sum(c in cm: pwm[c] * QM[c]))
equation COMEQ[c in cq] "commodity markets clear":
    QQ[c] = QINT[c, act] + QH[c, household] + qg[c, iihf] + fisimc[c] * QFISIM + QINVFIX[c] + qinvint[c]
equation FIN "net lending sums to zero":  FINBL[sd] + FSAV = 0
equation BOP "balance of payments":
    NETEXP + FSAV + WALRAS = YF[world, factor] + rel(CPI) * (ctrrec[world] + prprec[world] + captrrec[world]
        + othsitem[sd] - ctrrowp - prppay[world] - captrpay[world])
equation GDPEXPDEF "GDP from spending":
    GDPEXP = sum(c in cq: PQ[c] * (QH[c, household] + qg[c, iihf])) + NINVFIX + NINVINT + NETEXP
equation GDPVADEF "GDP from incomes":  GDPVA = VF[factor] + NKCONS[act] + INDTAX
equation GDPPRODDEF "GDP from production":
    GDPPROD = sum(a in act: (1 - ta[a]) * PA[a] * QA[a]) - sum((c, a) in inputs: PQ[c] * QINT[c, a]) - TFISIM + INDTAX
equation GDPREALDEF "real GDP":
    GDPREAL = sum(c in cq: base(PQ[c]) * (QH[c, household] + qg[c, iihf] + QINVFIX[c] + qinvint[c]))
        + sum(c in ce: base(pwe[c]) * QE[c]) - sum(c in cm: base(pwm[c]) * QM[c])

# Closures. Where saving adjusts, every household's rate moves by the same factor.

set others = h in household if count(household) &gt; 1  "the households, where there are several"
rate MPSSCAL[g in government if count(household) &gt; 1] = 1  "ratio of saving rates to their base, where they adjust"

closure numeraire cpi "consumer prices are fixed":  fix CPI
closure numeraire ppi "producer prices are fixed":  fix DPI
default numeraire cpi

closure foreign floating-rate "the exchange rate clears the current account":  fix FSAV
closure foreign fixed-rate "foreign savings clear the current account":  fix EXR
default foreign fixed-rate

closure investment savings-driven "investment follows savings":  fix MPS, MPSSCAL
closure investment investment-driven "saving rates pay for a fixed volume of investment":  fix IADJ,
    hold MPS[h] = base(MPS[h]) * MPSSCAL[government] for h in others
closure investment fixed-value "saving rates pay for a fixed value of investment":  fix NINVFIX,
    hold MPS[h] = base(MPS[h]) * MPSSCAL[government] for h in others
closure investment fixed-share "investment keeps its share of GDP":  fix INVSHR,
    hold MPS[h] = base(MPS[h]) * MPSSCAL[government] for h in others
default investment investment-driven

drop closure activities may-shut-down
default factors[f in employed - labour] specific
</model>
 <sets>
  <set name="taxes">
   <member>STAX</member>
   <member>production-tax</member>
   <member>direct-tax</member>
   <member>import-tax</member>
   <member>export-tax</member>
  </set>
  <set name="act">
   <member>IND-A</member>
   <member>AGR-A</member>
   <member>CONS-A</member>
   <member>TRD-A</member>
   <member>OTM-A</member>
   <member>HOU-A</member>
   <member>SRV-A</member>
  </set>
  <set name="employed">
   <member>LAB</member>
   <member>CAP</member>
  </set>
  <set name="ce">
   <member>IND-C</member>
   <member>AGR-C</member>
   <member>CONS-C</member>
   <member>TRD-C</member>
   <member>OTM-C</member>
   <member>SRV-C</member>
  </set>
  <set name="cm">
   <member>IND-C</member>
   <member>AGR-C</member>
   <member>CONS-C</member>
   <member>TRD-C</member>
   <member>OTM-C</member>
   <member>HOU-C</member>
   <member>SRV-C</member>
  </set>
  <set name="cx">
   <member>IND-C</member>
   <member>AGR-C</member>
   <member>CONS-C</member>
   <member>TRD-C</member>
   <member>OTM-C</member>
   <member>HOU-C</member>
   <member>SRV-C</member>
  </set>
  <set name="cd">
   <member>IND-C</member>
   <member>AGR-C</member>
   <member>CONS-C</member>
   <member>TRD-C</member>
   <member>OTM-C</member>
   <member>HOU-C</member>
   <member>SRV-C</member>
  </set>
  <set name="cq">
   <member>IND-C</member>
   <member>AGR-C</member>
   <member>CONS-C</member>
   <member>TRD-C</member>
   <member>OTM-C</member>
   <member>HOU-C</member>
   <member>SRV-C</member>
  </set>
  <set name="id">
   <member>HH</member>
   <member>ENT</member>
   <member>FENT</member>
   <member>NPO</member>
   <member>GOV</member>
  </set>
  <set name="sd">
   <member>S-ENT</member>
   <member>S-FENT</member>
   <member>S-GOV</member>
   <member>S-NPO</member>
   <member>S-HH</member>
  </set>
  <set name="iihf">
   <member>ENT</member>
   <member>NPO</member>
   <member>GOV</member>
  </set>
  <set name="salestaxes">
   <member>STAX</member>
   <member>production-tax</member>
   <member>direct-tax</member>
   <member>GOV</member>
  </set>
  <set name="outputtaxes">
   <member>production-tax</member>
   <member>STAX</member>
   <member>direct-tax</member>
   <member>import-tax</member>
   <member>export-tax</member>
   <member>GOV</member>
  </set>
  <set name="incometaxes">
   <member>direct-tax</member>
   <member>STAX</member>
   <member>production-tax</member>
   <member>import-tax</member>
   <member>export-tax</member>
  </set>
  <set name="others"/>
 </sets>
 <calibration>
  <values name="WF">1 1</values>
  <values name="WFDIST">1 1 1 1 1 1 1 1 1 1 1 1 1 1</values>
  <values name="WFMIN">1 1</values>
  <values name="FSMAX">733.8205045230566 506.1652158969607</values>
  <values name="WALRAS">0</values>
  <values name="GDPEXP">1672.9098149634292</values>
  <values name="GDPVA">1672.9098149634278</values>
  <values name="GDPPROD">1672.9098149634297</values>
  <values name="GDPREAL">1672.9098149634297</values>
  <values name="QF">135.599038095945 223.2486746835 81.5648409522412 101.164360823684 8.09304890102526 12.1549511597801 171.995589906881 114.056694372373 191.661396604949 40.5403820324974 110.62035962514 4.02250884602788 5.03450545041789 40.2293689655555</values>
  <values name="QFS">733.8205045230566 506.1652158969607</values>
  <values name="LOSS">0 0 0 0 0 0 0</values>
  <values name="VF">733.8205045230566 506.1652158969607</values>
  <values name="HSUPER">1019.7219253592895</values>
  <values name="HPRICE">1</values>
  <values name="EV">0</values>
  <values name="CV">0</values>
  <values name="EXR">1</values>
  <values name="PE">1 1 1 1 1 1</values>
  <values name="PM">1 1 1 1 1 1 1</values>
  <values name="PD">1 1 1 1 1 1 1</values>
  <values name="PX">1 1 1 1 1 1 1</values>
  <values name="PQS">1 1 1 1 1 1 1</values>
  <values name="PQ">1.157961130780438 1.0176769429508818 1.0509587254450976 1.0855121648321644 1.0770089398388283 0.8112545040740453 1.0192871526020109</values>
  <values name="CPI">1.075629832164632</values>
  <values name="DPI">0.9999999999999999</values>
  <values name="QE">295.422263303046 51.4618458090262 4.12341536157484 82.8558902877782 3.14562612313034 12.4080592760915</values>
  <values name="QM">406.198228455461 38.8637439749432 9.70069626570994 32.8280824761256 1.90741040579519 0.965043009932507 13.5395871555604</values>
  <values name="QD">841.064577251934 746.8820978952099 301.3139944354802 313.06073636106277 23.384379987083758 63.5530331675158 396.0753899882755</values>
  <values name="QX">1136.48684055498 798.343943704236 305.437409797055 395.916626648841 26.5300061102141 63.5530331675158 408.483449264367</values>
  <values name="QQ">1247.262805707395 785.7458418701531 311.01469070119015 345.88881883718835 25.291790392878948 64.51807617744831 409.6149771438359</values>
  <values name="PA">1 1 1 1 1 1 1</values>
  <values name="PVA">0.21967322766922995 0.519713432487892 0.399771668656666 0.5349225220507521 0.45667376391551706 0.2704742126924027 0.5195435929035311</values>
  <values name="PFISIM">1.0000000000000016</values>
  <values name="PINV">1</values>
  <values name="QA">1136.48684055498 798.343943704236 305.437409797055 395.916626648841 26.5300061102141 63.5530331675158 408.483449264367</values>
  <values name="QINT">442.5506400954258 124.1949224843571 116.46285049146508 74.287616526305 7.428669894131873 19.83488043729042 74.29460407264288 192.3050396702253 167.39363423382292 5.889827842042195 13.744224301409362 7.852954206974873 3.8379809918761403 5.71226851222246 5.719433883986123 7.6170744163785296 66.8387611066487 27.867920196538034 22.39965571930192 27.782152543405473 2.778180938411121 2.7817001999614055 18.52317716836158 5.845873794356701 2.8348737661274765 3.7801872218417416 14.878674204585007 20.30428514493588 5.926003595649788 5.953998333825724 13.784786030461717 0.9846154116920929 23.633284521075574</values>
  <values name="QFISIM">21.891553073359667</values>
  <values name="FFISIM">9.231662707524364 2.9937230823776844 2.0052437202363733 4.974182426768908 0.29844725920294046 0.3984337564793026 1.989860120770123</values>
  <values name="TFISIM">21.891553073359695</values>
  <values name="NKCONS">61.63922652437589 29.9833487864857 12.0499966519292 33.8765466669208 1.4945350690127 13.9666638698233 25.908031208744504</values>
  <values name="YF">733.820504523056 256.320012748412 0 230.725035617934 0 10.0389786442515 0 1.00582748982448 0 8.07536139653982 0 0</values>
  <values name="Y">1155.9847765272089 250.66189616903745 73.88464568241199 11.90710870433648 510.84396727540303</values>
  <values name="E">1130.5680563099431 151.2735015888425 59.992089836354396 12.915549997625789 480.97805069811125</values>
  <values name="YD">1045.138645576555</values>
  <values name="CTRPAY">108.89020637077 111.292126966417 12.1319429320226 1.00905570487959 170.928933948035</values>
  <values name="CTRGOVR">238.6956909963749</values>
  <values name="INDTAX">254.00574576611848</values>
  <values name="YG">510.84396727540303</values>
  <values name="EG">480.97805069811125</values>
  <values name="MPS">0.02431899377641371</values>
  <values name="QH">304.20939576473836 380.8258792191636 5.540178092239753 179.63449786122774 12.830855610553039 27.655727534228195 42.018426204503236</values>
  <values name="IADJ">1</values>
  <values name="INVSHR">0.21833927179176493</values>
  <values name="NS">99.38839458019496 13.89255584605759 29.865916577291785 -1.0084412932893088 25.41672021726572</values>
  <values name="NINVFIX">365.26191077241134</values>
  <values name="NINVINT">32.47599422267586</values>
  <values name="FINBL">-36.389079607422104 5.940754358660389 -26.48902239254144 -1.0112042572837752 7.872910424379384</values>
  <values name="FSAV">50.0756414742074</values>
  <values name="QINVFIX">57.49502519866983 7.81447220631717 274.73480059751273 0 0 0 1.9595678381078023</values>
  <values name="NETEXP">-54.58569158288077</values>
 </calibration>
 <results scenarios="1" shard="1" shards="1" fingerprint="0000000000000000">
  <scenario number="1" name="shock">
   <closure>factors LAB: mobile (fully employed, and free to move)</closure>
   <closure>factors CAP: specific (its use is fixed in each activity)</closure>
   <closure>numeraire: cpi (consumer prices are fixed)</closure>
   <closure>foreign: fixed-rate (foreign savings clear the current account)</closure>
   <closure>investment: investment-driven (saving rates pay for a fixed volume of investment)</closure>
   <shock>EXR *= 1.05 (exchange rate, in domestic currency per foreign unit)</shock>
   <check>all 237 equations hold, to 1e-13</check>
   <check>Walras' law holds: every account of the implied SAM balances, to 8e-15</check>
   <check>no price or quantity has turned negative</check>
   <values name="WF">0.9996641625939611 1</values>
   <values name="WFDIST">1 1 1 1 1 1 1 1.0626714003269875 0.9668515200186897 1.0011467792439388 0.9980187620264837 0.9800177184057874 0.9488402783425608 0.9973614646452964</values>
   <values name="WALRAS">2.158244775838368e-12</values>
   <values name="GDPEXP">1672.4686938962498</values>
   <values name="GDPVA">1672.468693896254</values>
   <values name="GDPPROD">1672.468693896253</values>
   <values name="GDPREAL">1668.8120956655162</values>
   <values name="QF">144.14562919060958 215.92083475295317 81.68581096974663 100.99784900607928 7.933995851515537 11.536981791724438 171.59940296042672 114.056694372373 191.661396604949 40.5403820324974 110.62035962514 4.02250884602788 5.03450545041789 40.2293689655555</values>
   <values name="VF">733.5740601483194 506.34326087860245</values>
   <values name="HSUPER">943.0730277996199</values>
   <values name="HPRICE">0.9995770866287818</values>
   <values name="EV">-76.24989062080817</values>
   <values name="CV">-76.21764352251068</values>
   <values name="EXR">1.05</values>
   <values name="PE">1.05 1.05 1.05 1.05 1.05 1.05</values>
   <values name="PM">1.05 1.05 1.05 1.05 1.05 1.05 1.05</values>
   <values name="PD">0.9919991393544683 0.9884837367941195 1.0039645865586664 0.9882998369070058 0.9938351569357662 1.009524429213771 1.0007171552861773</values>
   <values name="PX">1.007724200850352 0.9926831519801491 1.0046145779436022 1.0018485208545724 1.0008286499466719 1.009524429213771 1.0022866384404439</values>
   <values name="PQS">1.0106354032023213 0.9914655025985403 1.0053786865403356 0.9940437934390324 0.9979957806351178 1.0101216670825195 1.002319748486277</values>
   <values name="PQ">1.1702765142989038 1.008991581725742 1.0566115029960974 1.079046630153981 1.074850377665452 0.8194657520834773 1.0216516424313409</values>
   <values name="DPI">0.9936493511271492</values>
   <values name="QE">331.5554198077106 56.55145143223606 4.508859151803562 90.94024635264135 3.41670949381489 13.59211026075397</values>
   <values name="QM">391.03922678912676 36.2835399944561 9.398121328763425 30.596144301206905 1.7860053377906702 0.9048403615142904 13.02620700563735</values>
   <values name="QD">842.5316910916273 727.3959944912345 301.2222699995362 304.41089352043775 22.755004446826177 61.25087601398075 394.0986794779011</values>
   <values name="QX">1174.8491325710177 784.1355353064189 305.7399331198878 395.60521060725324 26.180573852864203 61.25087601398073 407.7207153422889</values>
   <values name="QQ">1233.2656234098165 763.6340606643552 310.6138247590751 334.97034047489797 24.53921098201484 62.15522354627244 407.1144237169246</values>
   <values name="PA">1.007724200850352 0.9926831519801491 1.0046145779436022 1.0018485208545724 1.0008286499466719 1.009524429213771 1.0022866384404439</values>
   <values name="PVA">0.22581793650490706 0.5115906817557232 0.3998340991070301 0.5342829640540252 0.4535218107597593 0.26628270248501934 0.5191421182453398</values>
   <values name="PFISIM">1.002319748486278</values>
   <values name="PINV">1.0060171887583382</values>
   <values name="QA">1174.8491325710177 784.1355353064189 305.7399331198878 395.60521060725324 26.180573852864203 61.25087601398073 407.7207153422889</values>
   <values name="QINT">457.4890065431487 121.98458169889894 116.57820220473643 74.22918413443142 7.330825329775956 19.116377958142643 74.15587870970438 198.7963265243541 164.41447075779848 5.885195081635724 13.718560627333426 8.11803191111215 3.8417823558393915 5.707775414613452 5.512252023830317 7.6028515609487 69.09491399823108 27.371945003799702 22.4218416666062 27.760299942656964 2.7415889364114796 2.6809353631761748 18.48859007408294 6.043202183551688 2.832643940181239 3.7731287301669933 14.85089224780849 20.989659482861832 5.820536422111464 5.95989552684241 13.77394333477582 0.9716468362421007 23.589155663892228</values>
   <values name="QFISIM">22.125883141739667</values>
   <values name="FFISIM">9.565416940761295 2.94726382567584 2.011886100891696 4.981799661389681 0.29519955180521373 0.38489160166330316 1.9907519434782484</values>
   <values name="TFISIM">22.177209625665277</values>
   <values name="NKCONS">62.01012138529103 30.163764255741075 12.122503756321203 34.080388242696316 1.5035279686289054 14.05070392265229 26.063924722884437</values>
   <values name="YF">733.5740601483188 256.4101740051142 0 230.80619377230875 0 10.042509882100886 0 1.0061812923603637 0 8.078201926719377 0 0</values>
   <values name="Y">1155.828493409174 250.7430543234122 74.17383347256697 11.907462506872363 508.7735711096963</values>
   <values name="E">1053.9044373617912 151.30953524118087 60.32523135301751 12.943200052370988 481.15159131216683</values>
   <values name="YD">1044.9970838470026</values>
   <values name="CTRPAY">108.87548498228752 111.32816061875538 12.179427896380128 1.0090856875123264 170.2361771923042</values>
   <values name="CTRGOVR">238.0717614514903</values>
   <values name="INDTAX">252.55643861511706</values>
   <values name="YG">508.7735711096963</values>
   <values name="EG">481.15159131216683</values>
   <values name="MPS">0.09753525404316374</values>
   <values name="QH">278.38234088993875 355.2322710697442 5.0963308952183715 167.12745238660148 11.89023612811492 25.32065685982883 38.7701125199132</values>
   <values name="INVSHR">0.2197109948765088</values>
   <values name="NS">99.43351908223133 13.848602119549462 27.62197979752949 -1.035737545498625 101.92405604738269</values>
   <values name="NINVFIX">367.4597606357603</values>
   <values name="NINVINT">32.59906487754897</values>
   <values name="FINBL">-37.274826928165595 5.860612738497222 -28.896789066580464 -1.0415004424169036 84.26980075683291</values>
   <values name="FSAV">-22.917297058166568</values>
   <values name="NETEXP">18.407246949488183</values>
  </scenario>
 </results>
</samkit>
