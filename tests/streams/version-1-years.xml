<?xml version="1.0" encoding="UTF-8"?>
<samkit version="1">
 <history>
  <command>sam-run examples/israel/raw.csv --scenarios y.yaml</command>
 </history>
 <accounts>
  <account name="ccrops" role="commodity" guessed="true"/>
  <account name="cvegfruit" role="commodity" guessed="true"/>
  <account name="cmixfarm" role="commodity" guessed="true"/>
  <account name="cagri" role="commodity" guessed="true"/>
  <account name="cind" role="commodity" guessed="true"/>
  <account name="cser" role="commodity" guessed="true"/>
  <account name="cwatpot" role="commodity" guessed="true"/>
  <account name="cwatrec" role="commodity" guessed="true"/>
  <account name="cwatsal" role="commodity" guessed="true"/>
  <account name="acrops" role="activity" guessed="true"/>
  <account name="avegfruit" role="activity" guessed="true"/>
  <account name="amixfarm" role="activity" guessed="true"/>
  <account name="aagri" role="activity" guessed="true"/>
  <account name="aind" role="activity" guessed="true"/>
  <account name="aser" role="activity" guessed="true"/>
  <account name="awatpot" role="activity" guessed="true"/>
  <account name="awatrec" role="activity" guessed="true"/>
  <account name="awatsal" role="activity" guessed="true"/>
  <account name="awatdsal" role="activity" guessed="true"/>
  <account name="flab" role="labour" guessed="true"/>
  <account name="fcap" role="capital" guessed="true"/>
  <account name="fland" role="land" guessed="true"/>
  <account name="fwat" role="water-resource" guessed="true"/>
  <account name="hj" role="household" guessed="true"/>
  <account name="hao" role="household" guessed="true"/>
  <account name="twat" role="sales-tax" guessed="true"/>
  <account name="twata" role="production-tax" guessed="true"/>
  <account name="tother" role="tax" guessed="true"/>
  <account name="gov" role="government" guessed="true"/>
  <account name="ent" role="enterprise" guessed="true"/>
  <account name="kap" role="savings" guessed="true"/>
  <account name="row" role="world" guessed="true"/>
 </accounts>
 <cells>
  <cell row="ccrops" column="acrops" value="3.1700508510294432"/>
  <cell row="ccrops" column="avegfruit" value="2.680145730659766"/>
  <cell row="ccrops" column="amixfarm" value="3.0780917242446288"/>
  <cell row="ccrops" column="aagri" value="4.359941639449314"/>
  <cell row="ccrops" column="aind" value="9.5999679079933173"/>
  <cell row="ccrops" column="aser" value="1.1799799221936023"/>
  <cell row="ccrops" column="hj" value="9.4192203635926752"/>
  <cell row="ccrops" column="hao" value="1.5599756252569532"/>
  <cell row="ccrops" column="kap" value="2.739928025810066"/>
  <cell row="ccrops" column="row" value="17.391066915675022"/>
  <cell row="cvegfruit" column="acrops" value="0.010000073249228476"/>
  <cell row="cvegfruit" column="avegfruit" value="0.20000913207326923"/>
  <cell row="cvegfruit" column="amixfarm" value="0.0099937171907835461"/>
  <cell row="cvegfruit" column="aagri" value="0.089998010855795244"/>
  <cell row="cvegfruit" column="aind" value="10.369874946513226"/>
  <cell row="cvegfruit" column="aser" value="8.4597823139346335"/>
  <cell row="cvegfruit" column="hj" value="71.133492148372127"/>
  <cell row="cvegfruit" column="hao" value="13.4996713968964"/>
  <cell row="cvegfruit" column="kap" value="0.28998985464141719"/>
  <cell row="cvegfruit" column="row" value="24.30127904134822"/>
  <cell row="cmixfarm" column="acrops" value="0.010003137934204532"/>
  <cell row="cmixfarm" column="aser" value="13.373753322043834"/>
  <cell row="cmixfarm" column="awatpot" value="0.16003794712860089"/>
  <cell row="cmixfarm" column="awatrec" value="0.010043532099558107"/>
  <cell row="cmixfarm" column="awatdsal" value="0.0499616517902415"/>
  <cell row="cmixfarm" column="hj" value="6.5013972316631943"/>
  <cell row="cmixfarm" column="hao" value="1.1403216143175825"/>
  <cell row="cmixfarm" column="kap" value="1.6304424986040664"/>
  <cell row="cmixfarm" column="row" value="0.17006105003113073"/>
  <cell row="cagri" column="acrops" value="0.080001769466600939"/>
  <cell row="cagri" column="avegfruit" value="0.25001511358577949"/>
  <cell row="cagri" column="amixfarm" value="0.31980368098729922"/>
  <cell row="cagri" column="aagri" value="10.299924721132362"/>
  <cell row="cagri" column="aind" value="83.1502273290354"/>
  <cell row="cagri" column="aser" value="4.0899552623826709"/>
  <cell row="cagri" column="hj" value="17.76863726220186"/>
  <cell row="cagri" column="hao" value="3.699964672291161"/>
  <cell row="cagri" column="kap" value="1.0599785973159823"/>
  <cell row="cagri" column="row" value="9.490639906205395"/>
  <cell row="cind" column="acrops" value="7.6400909560394847"/>
  <cell row="cind" column="avegfruit" value="21.991104796508235"/>
  <cell row="cind" column="amixfarm" value="6.1461642233828853"/>
  <cell row="cind" column="aagri" value="26.469536208035521"/>
  <cell row="cind" column="aind" value="1498.5987919997719"/>
  <cell row="cind" column="aser" value="917.00060406698651"/>
  <cell row="cind" column="awatpot" value="9.699372453636963"/>
  <cell row="cind" column="awatrec" value="1.1646981191396086"/>
  <cell row="cind" column="awatsal" value="0.21141750750803323"/>
  <cell row="cind" column="awatdsal" value="2.4373927960494246"/>
  <cell row="cind" column="hj" value="1014.7118142508084"/>
  <cell row="cind" column="hao" value="160.43682957760851"/>
  <cell row="cind" column="kap" value="425.63705859231857"/>
  <cell row="cind" column="row" value="1635.1035486861942"/>
  <cell row="cser" column="acrops" value="11.490409468533263"/>
  <cell row="cser" column="avegfruit" value="57.194230543144442"/>
  <cell row="cser" column="amixfarm" value="0.68958600904480616"/>
  <cell row="cser" column="aagri" value="25.91016089047233"/>
  <cell row="cser" column="aind" value="1000.8162653185058"/>
  <cell row="cser" column="aser" value="2260.665832222337"/>
  <cell row="cser" column="awatpot" value="7.6096882516934832"/>
  <cell row="cser" column="awatrec" value="0.64260731535746085"/>
  <cell row="cser" column="awatsal" value="0.20135478547305419"/>
  <cell row="cser" column="awatdsal" value="1.2387044230237518"/>
  <cell row="cser" column="hj" value="1605.9485453845168"/>
  <cell row="cser" column="hao" value="230.94091686830259"/>
  <cell row="cser" column="gov" value="1495.4395240546019"/>
  <cell row="cser" column="kap" value="555.736291453761"/>
  <cell row="cser" column="row" value="660.82348850849053"/>
  <cell row="cwatpot" column="acrops" value="4.9406002574586951"/>
  <cell row="cwatpot" column="avegfruit" value="14.772360976048757"/>
  <cell row="cwatpot" column="amixfarm" value="0.40978919078650983"/>
  <cell row="cwatpot" column="aagri" value="4.1803848932374041"/>
  <cell row="cwatpot" column="aind" value="4.8604963192917552"/>
  <cell row="cwatpot" column="aser" value="9.8308694605146165"/>
  <cell row="cwatpot" column="hj" value="17.73040236288843"/>
  <cell row="cwatpot" column="hao" value="3.0702758091002615"/>
  <cell row="cwatrec" column="acrops" value="0.87615915957878476"/>
  <cell row="cwatrec" column="avegfruit" value="2.6086647703189931"/>
  <cell row="cwatrec" column="amixfarm" value="0.059700154893777994"/>
  <cell row="cwatsal" column="acrops" value="0.48065222080429665"/>
  <cell row="cwatsal" column="avegfruit" value="1.4420119400561446"/>
  <cell row="acrops" column="ccrops" value="38.089388995381306"/>
  <cell row="acrops" column="cind" value="1.019987856798982"/>
  <cell row="avegfruit" column="cvegfruit" value="124.54431326103018"/>
  <cell row="avegfruit" column="cind" value="0.43997789513223085"/>
  <cell row="amixfarm" column="cmixfarm" value="20.826706349725569"/>
  <cell row="aagri" column="cagri" value="95.980701487235265"/>
  <cell row="aagri" column="cind" value="0.92001611998804844"/>
  <cell row="aind" column="cagri" value="6.1399832135121919"/>
  <cell row="aind" column="cind" value="3382.1652949796126"/>
  <cell row="aser" column="cind" value="10.640225051898927"/>
  <cell row="aser" column="cser" value="7196.3814342287005"/>
  <cell row="awatpot" column="cwatpot" value="31.338592882474469"/>
  <cell row="awatrec" column="cwatrec" value="2.7009293002881445"/>
  <cell row="awatsal" column="cwatsal" value="0.67453224214846608"/>
  <cell row="awatdsal" column="cwatpot" value="3.0429182811443574"/>
  <cell row="flab" column="acrops" value="8.5602629857279258"/>
  <cell row="flab" column="avegfruit" value="18.791297618088024"/>
  <cell row="flab" column="amixfarm" value="8.9545801131643366"/>
  <cell row="flab" column="aagri" value="16.670021594620334"/>
  <cell row="flab" column="aind" value="700.85794630431087"/>
  <cell row="flab" column="aser" value="2607.8139126233727"/>
  <cell row="flab" column="awatpot" value="5.8697306870311907"/>
  <cell row="flab" column="awatrec" value="0.41166828839484654"/>
  <cell row="flab" column="awatsal" value="0.15101534699040942"/>
  <cell row="flab" column="awatdsal" value="0.3296535893808582"/>
  <cell row="flab" column="row" value="13.010989205143693"/>
  <cell row="fcap" column="acrops" value="4.6301346544575264"/>
  <cell row="fcap" column="avegfruit" value="13.640919599439989"/>
  <cell row="fcap" column="amixfarm" value="1.1692903521337823"/>
  <cell row="fcap" column="aagri" value="10.819996276522049"/>
  <cell row="fcap" column="aind" value="66.800647861924986"/>
  <cell row="fcap" column="aser" value="1257.5850025645877"/>
  <cell row="fcap" column="awatpot" value="3.60982845633149"/>
  <cell row="fcap" column="awatrec" value="0.45183030744081404"/>
  <cell row="fcap" column="awatsal" value="0.10067673292928013"/>
  <cell row="fcap" column="awatdsal" value="0.8391168517426385"/>
  <cell row="fcap" column="row" value="121.29902331443927"/>
  <cell row="fland" column="acrops" value="0.47000909962517357"/>
  <cell row="fland" column="avegfruit" value="1.2500721210119057"/>
  <cell row="fland" column="amixfarm" value="0.049969187370502377"/>
  <cell row="fland" column="aagri" value="0.24999748350633191"/>
  <cell row="fwat" column="awatpot" value="4.0399449063186106"/>
  <cell row="hj" column="flab" value="2708.7844251573483"/>
  <cell row="hj" column="fcap" value="62.344346868339258"/>
  <cell row="hj" column="hao" value="2.5101685331259516"/>
  <cell row="hj" column="gov" value="588.85913608932549"/>
  <cell row="hj" column="ent" value="290.3061810628891"/>
  <cell row="hj" column="row" value="105.91526316909071"/>
  <cell row="hao" column="flab" value="356.09033615021082"/>
  <cell row="hao" column="fcap" value="3.9700102567052578"/>
  <cell row="hao" column="hj" value="3.9197368105587285"/>
  <cell row="hao" column="gov" value="99.778237669720937"/>
  <cell row="hao" column="ent" value="28.629673535588658"/>
  <cell row="hao" column="row" value="17.731364825095746"/>
  <cell row="twat" column="cwatpot" value="21.343965025971485"/>
  <cell row="twat" column="cwatrec" value="0.61257531301478962"/>
  <cell row="twat" column="cwatsal" value="1.1083151042381241"/>
  <cell row="twata" column="acrops" value="-3.70902011351026"/>
  <cell row="twata" column="avegfruit" value="-11.07664892140963"/>
  <cell row="twata" column="amixfarm" value="-0.31011523230253712"/>
  <cell row="twata" column="aagri" value="-3.1392630390344447"/>
  <cell row="twata" column="aind" value="-2.4593979367683949"/>
  <cell row="tother" column="ccrops" value="0.30000975165151722"/>
  <cell row="tother" column="cvegfruit" value="-1.889922093374623"/>
  <cell row="tother" column="cmixfarm" value="1.1996818045759245"/>
  <cell row="tother" column="cagri" value="3.8101006923702441"/>
  <cell row="tother" column="cind" value="493.878095861912"/>
  <cell row="tother" column="cser" value="259.6533520691828"/>
  <cell row="tother" column="cwatpot" value="4.0697030797361222"/>
  <cell row="tother" column="cwatrec" value="0.23101947148862115"/>
  <cell row="tother" column="cwatsal" value="0.13981681447385128"/>
  <cell row="tother" column="acrops" value="0.46002233178592128"/>
  <cell row="tother" column="avegfruit" value="1.2401077366367375"/>
  <cell row="tother" column="amixfarm" value="0.24985322882879371"/>
  <cell row="tother" column="aagri" value="0.99001892842632611"/>
  <cell row="tother" column="aind" value="15.710458142545587"/>
  <cell row="tother" column="aser" value="127.02196752224658"/>
  <cell row="tother" column="awatpot" value="0.34999018033413132"/>
  <cell row="tother" column="awatrec" value="0.020081737855856825"/>
  <cell row="tother" column="awatsal" value="0.01006786924768914"/>
  <cell row="tother" column="awatdsal" value="-1.8519110308425568"/>
  <cell row="tother" column="flab" value="217.1938712339421"/>
  <cell row="tother" column="hj" value="550.00235486788915"/>
  <cell row="tother" column="hao" value="38.890656469495433"/>
  <cell row="tother" column="ent" value="263.45144293959748"/>
  <cell row="tother" column="row" value="7.5807114569207368"/>
  <cell row="gov" column="fwat" value="4.0399449063186106"/>
  <cell row="gov" column="twat" value="23.064855443224396"/>
  <cell row="gov" column="twata" value="-20.694445243025267"/>
  <cell row="gov" column="tother" value="1982.7115510669266"/>
  <cell row="gov" column="row" value="149.41413953301455"/>
  <cell row="ent" column="fcap" value="1214.6369883930936"/>
  <cell row="ent" column="fland" value="2.0200478915139137"/>
  <cell row="ent" column="gov" value="40.09974899996795"/>
  <cell row="kap" column="hj" value="461.58392019762738"/>
  <cell row="kap" column="hao" value="54.370578681485348"/>
  <cell row="kap" column="gov" value="-85.640601107157309"/>
  <cell row="kap" column="ent" value="674.36948774650011"/>
  <cell row="kap" column="row" value="-117.58969649600421"/>
  <cell row="row" column="ccrops" value="16.788969958871963"/>
  <cell row="row" column="cvegfruit" value="5.7096994674195587"/>
  <cell row="row" column="cmixfarm" value="1.0196338313109208"/>
  <cell row="row" column="cagri" value="24.2783629214868"/>
  <cell row="row" column="cind" value="1838.1848264686462"/>
  <cell row="row" column="cser" value="459.31281919937413"/>
  <cell row="row" column="flab" value="99.352445814724192"/>
  <cell row="row" column="fcap" value="199.99512145381155"/>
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
parameter ioqtdqd[(c, a) in inputs] = SAM[c, a] / PQD[c] / QINT[a]  "input per unit of the intermediate bundle"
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
quantity QINT[a in aint] = sum(c in cq if (c, a) in inputs: SAM[c, a] / PQD[c])  "the intermediate bundle"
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
equation PINTDEF[a in aint] "price of intermediates":  PINT[a] = sum(c in cq: ioqtdqd[c, a] * PQD[c])
equation QINTDEQ[c in cq] "intermediate demand":  QINTD[c] = sum(a in aint: ioqtdqd[c, a] * QINT[a])
equation VINTEQ "value of intermediates":  VINT = sum(a in aint: PINT[a] * QINT[a])

equation ADVAEQ[a in ava] "efficiency of value added":  ADVA[a] = (advab[a] + dabadva[a]) * ADVAADJ + DADVA * adva01[a]
equation WFADEF[(f, a) in used] "factor cost":  WFA[f, a] = WF[f] * WFDIST[f, a] * (1 + TF[f, a]) / ADFD[f, a]
equation QVAPRODFN[a in ava] "value added":
    QVA[a] / ADVA[a] at PVA[a] * ADVA[a] = ces(value_added[a], FD[f, a] * ADFD[f, a] at WFA[f, a] for f in factor)
equation QVAFOC[(f, a) in used] "factor demand":
    FD[f, a] * ADFD[f, a] at WFA[f, a] = demand(value_added[a], QVA[a] / ADVA[a] at PVA[a] * ADVA[a])

equation ACTIVOUT[(a, c) in made] "an activity makes its goods in fixed shares":  QXAC[a, c] = ioqxacqx[a, c] * QX[a]
equation PXDEF[a in act] "revenue per unit":  PX[a] = sum(c in cx: ioqxacqx[a, c] * PXAC[a, c])
equation COMOUT[c in cx] "a good's output aggregates its producers'":
    QXC[c] at PXC[c] = ces(aggregation[c], QXAC[a, c] at PXAC[a, c] for a in act)
equation COMOUTFOC[(a, c) in made] "demand for each producer's good":
    QXAC[a, c] at PXAC[a, c] = demand(aggregation[c], QXC[c] at PXC[c])

cell [a, c] = PXAC[a, c] * QXAC[a, c] for (a, c) in made
cell [c, a] = PQD[c] * ioqtdqd[c, a] * QINT[a] for (c, a) in inputs
cell [f, a] = WF[f] * WFDIST[f, a] * FD[f, a] for (f, a) in used

# Incomes and spending of factors, households, enterprises and government.

# Calibration of the linear expenditure system.

set lenders = h in household if SAM[commodity, savings] = 0
    "in a SAM with no investment, those whose saving rates meet what others borrow"
set buys = c in commodity, h in household if SAM[c, h] != 0  "who consumes what"

input income[c in commodity, h in household] = 1  "income elasticity of demand"
input frisch[h in household] = -1  "total spending over spending above subsistence, negated"

parameter budget[h in household] = SAM[commodity + activity, h]  "base consumption spending"
parameter sumelast[h in household] = sum(c in commodity: SAM[c, h] * income[c, h]) / budget[h]
    "budget-weighted sum of the income elasticities, which scales them"
parameter beta[(c, h) in buys] = SAM[c, h] / budget[h] * income[c, h] / sumelast[h]  "marginal budget share"
parameter needs[(c, h) in buys] = SAM[c, h] + beta[c, h] * budget[h] / frisch[h]  "base subsistence spending"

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
parameter qcdconst[(c, h) in buys] = needs[c, h] / PQD[c]  "subsistence consumption"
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
    HSUPER[h] = HEXP[h] - sum(c in cq: qcdconst[c, h] * PQD[c])
equation QCDEQ[(c, h) in buys] "Stone-Geary demand":  QCD[c, h] = qcdconst[c, h] + beta[c, h] * HSUPER[h] / PQD[c]
equation HPRICEEQ[h in household] "price of utility":  HPRICE[h] = exp(sum(c in cq: beta[c, h] * ln(rel(PQD[c]))))

cell [h in household, government] = HGADJ * hogovconst[h] * rel(CPI)
cell [h in household, world] = howor[h] * ER
cell [h in household, hp in household] = HOHO[h, hp]
cell [c, h] = PQD[c] * QCD[c, h] for (c, h) in buys

# Enterprises
set paysout = e in enterprise if SAM[household + government, e] != 0  "enterprises that pay dividends"
parameter entgovconst[e in enterprise] = SAM[e, government]  "transfers from government, at base consumer prices"
parameter entwor[e in enterprise] = SAM[e, world]  "transfers from abroad, in foreign currency"
parameter qedconst[c in cq, e in enterprise] = SAM[c, e] / PQD[c]  "base enterprise consumption"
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
equation VEDEQ[e in enterprise] "its value":  VED[e] = sum(c in cq: QED[c, e] * PQD[c])
equation ENTNETEQ[e in enterprise] "what is left":  ENTNET[e] = YE[e] * (1 - TYE[e]) * (1 - SEN[e]) - VED[e]
equation HOENTEQ[h in household, e in paysout] "dividends to households":  HOENT[h, e] = hoentsh[h, e] * ENTNET[e]
equation GOVENTEQ[e in paysout] "dividends to government":  GOVENT[e] = goventsh[e] * ENTNET[e]

cell [e in enterprise, government] = EGADJ * entgovconst[e] * rel(CPI)
cell [e in enterprise, world] = entwor[e] * ER
cell [c in cq, e in enterprise] = PQD[c] * QED[c, e]
cell [h in household, e in paysout] = HOENT[h, e]
cell [government, e in paysout] = GOVENT[e]

# Government
parameter govwor = SAM[government + taxes, world]  "transfers from abroad, in foreign currency"
parameter comgovconst[c in cq] = SAM[c, government] / PQD[c]  "base government consumption"
rate QGDADJ = 1  "scales government consumption"
value YG  "government income"
value EG  "government spending"
value VGD  "value of government consumption"
quantity QGD[c in cq]  "government consumption"

equation YGEQ "government income":
    YG = COMTAX + ACTTAX + FYTAX + DTAX + sum(f in factor: govvash[f] * YFDISP[f]) + GOVENT[paysout] + govwor * ER
equation QGDEQ[c in cq] "government consumption":  QGD[c] = QGDADJ * comgovconst[c]
equation VGDEQ "its value":  VGD = sum(c in cq: QGD[c] * PQD[c])
equation EGEQ "government spending":
    EG = VGD + (HGADJ * hogovconst[household] + EGADJ * entgovconst[enterprise]) * rel(CPI)

cell [government + taxes, world] = govwor * ER
cell [c in cq, government] = PQD[c] * QGD[c]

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
parameter invconst[c in cq] = SAM[c, savings] / PQD[c]  "base investment"
parameter dstocconst[c in cq] = SAM[c, stocks] / PQD[c]  "change in stocks"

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
equation INVESTEQ "its value":  INVEST = sum(c in cq: PQD[c] * (QINVD[c] + dstocconst[c]))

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
cell [c in cq, savings] = PQD[c] * QINVD[c]
cell [c in cq, stocks] = PQD[c] * dstocconst[c]
cell [stocks, savings] = sum(c in cq: PQD[c] * dstocconst[c])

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
next accum_investment = sum(c in cq: base(PQD[c]) * QINVD[c]) / SAM[commodity, savings]
# Capital between years. Before this file the model sets accum_stock and accum_investment from the year's solution,
# and after it makes each factor's use follow accum_next. It also gives the groups that make up `economy`.

input depreciation[f in factor] = 0.05  "share of a stock of capital that wears out in a year"
input capital_growth = 0.03  "yearly growth of capital that the SAM's investment pays for"
input capital_mobility = 2  "how strongly new capital seeks high rents"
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

group population "subsistence consumption":  qcdconst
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

expect subsistence[h in household] "consumption is below subsistence":  HSUPER[h] &gt;= 0

table welfare[h in household] "Welfare by household" chart:
    level "Equivalent variation, % of base spending" = 100 * EV[h] / SAM[commodity + activity, h]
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
</model>
 <sets>
  <set name="taxes">
   <member>twat</member>
   <member>twata</member>
   <member>direct-tax</member>
   <member>factor-income-tax</member>
   <member>import-tax</member>
   <member>export-tax</member>
   <member>excise-tax</member>
   <member>factor-use-tax-flab</member>
   <member>factor-use-tax-fcap</member>
   <member>factor-use-tax-fland</member>
   <member>factor-use-tax-fwat</member>
   <member>tother</member>
  </set>
  <set name="act">
   <member>acrops</member>
   <member>avegfruit</member>
   <member>amixfarm</member>
   <member>aagri</member>
   <member>aind</member>
   <member>aser</member>
   <member>awatpot</member>
   <member>awatrec</member>
   <member>awatsal</member>
   <member>awatdsal</member>
  </set>
  <set name="employed">
   <member>flab</member>
   <member>fcap</member>
   <member>fland</member>
   <member>fwat</member>
  </set>
  <set name="ce">
   <member>ccrops</member>
   <member>cvegfruit</member>
   <member>cmixfarm</member>
   <member>cagri</member>
   <member>cind</member>
   <member>cser</member>
  </set>
  <set name="cm">
   <member>ccrops</member>
   <member>cvegfruit</member>
   <member>cmixfarm</member>
   <member>cagri</member>
   <member>cind</member>
   <member>cser</member>
  </set>
  <set name="cx">
   <member>ccrops</member>
   <member>cvegfruit</member>
   <member>cmixfarm</member>
   <member>cagri</member>
   <member>cind</member>
   <member>cser</member>
   <member>cwatpot</member>
   <member>cwatrec</member>
   <member>cwatsal</member>
  </set>
  <set name="cd">
   <member>ccrops</member>
   <member>cvegfruit</member>
   <member>cmixfarm</member>
   <member>cagri</member>
   <member>cind</member>
   <member>cser</member>
   <member>cwatpot</member>
   <member>cwatrec</member>
   <member>cwatsal</member>
  </set>
  <set name="cq">
   <member>ccrops</member>
   <member>cvegfruit</member>
   <member>cmixfarm</member>
   <member>cagri</member>
   <member>cind</member>
   <member>cser</member>
   <member>cwatpot</member>
   <member>cwatrec</member>
   <member>cwatsal</member>
  </set>
  <set name="cen">
   <member>cwatpot</member>
   <member>cwatrec</member>
   <member>cwatsal</member>
  </set>
  <set name="ced"/>
  <set name="cedn">
   <member>ccrops</member>
   <member>cvegfruit</member>
   <member>cmixfarm</member>
   <member>cagri</member>
   <member>cind</member>
   <member>cser</member>
   <member>cwatpot</member>
   <member>cwatrec</member>
   <member>cwatsal</member>
  </set>
  <set name="cmn">
   <member>cwatpot</member>
   <member>cwatrec</member>
   <member>cwatsal</member>
  </set>
  <set name="cxn"/>
  <set name="cdn"/>
  <set name="aint">
   <member>acrops</member>
   <member>avegfruit</member>
   <member>amixfarm</member>
   <member>aagri</member>
   <member>aind</member>
   <member>aser</member>
   <member>awatpot</member>
   <member>awatrec</member>
   <member>awatsal</member>
   <member>awatdsal</member>
  </set>
  <set name="ava">
   <member>acrops</member>
   <member>avegfruit</member>
   <member>amixfarm</member>
   <member>aagri</member>
   <member>aind</member>
   <member>aser</member>
   <member>awatpot</member>
   <member>awatrec</member>
   <member>awatsal</member>
   <member>awatdsal</member>
  </set>
  <set name="aqx"/>
  <set name="aqxn">
   <member>acrops</member>
   <member>avegfruit</member>
   <member>amixfarm</member>
   <member>aagri</member>
   <member>aind</member>
   <member>aser</member>
   <member>awatpot</member>
   <member>awatrec</member>
   <member>awatsal</member>
   <member>awatdsal</member>
  </set>
  <set name="cxac">
   <member>ccrops</member>
   <member>cvegfruit</member>
   <member>cmixfarm</member>
   <member>cagri</member>
   <member>cind</member>
   <member>cser</member>
   <member>cwatpot</member>
   <member>cwatrec</member>
   <member>cwatsal</member>
  </set>
  <set name="cxacn"/>
  <set name="lenders"/>
  <set name="paysout">
   <member>ent</member>
  </set>
  <set name="salestaxes">
   <member>twat</member>
   <member>twata</member>
   <member>tother</member>
   <member>factor-use-tax-flab</member>
   <member>factor-use-tax-fcap</member>
   <member>factor-use-tax-fland</member>
   <member>factor-use-tax-fwat</member>
   <member>factor-income-tax</member>
   <member>direct-tax</member>
   <member>gov</member>
  </set>
  <set name="outputtaxes">
   <member>twat</member>
   <member>twata</member>
   <member>tother</member>
   <member>import-tax</member>
   <member>export-tax</member>
   <member>excise-tax</member>
   <member>factor-income-tax</member>
   <member>direct-tax</member>
   <member>gov</member>
  </set>
  <set name="incometaxes">
   <member>direct-tax</member>
   <member>twat</member>
   <member>twata</member>
   <member>factor-income-tax</member>
   <member>import-tax</member>
   <member>export-tax</member>
   <member>excise-tax</member>
   <member>factor-use-tax-flab</member>
   <member>factor-use-tax-fcap</member>
   <member>factor-use-tax-fland</member>
   <member>factor-use-tax-fwat</member>
   <member>tother</member>
  </set>
 </sets>
 <calibration>
  <values name="WF">1 1 1 1</values>
  <values name="WFDIST">1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</values>
  <values name="WFMIN">1 1 1 1</values>
  <values name="FSMAX">3368.410089151082 1359.6474436575104 2.0200478915139137 4.0399449063186106</values>
  <values name="WALRAS">0</values>
  <values name="GDPEXP">5642.0804499057058</values>
  <values name="GDPVA">5642.0804499057067</values>
  <values name="GDPPROD">5642.0804499057031</values>
  <values name="GDPREAL">5642.080449905704</values>
  <values name="ER">1</values>
  <values name="PWE">1 1 1 1 1 1</values>
  <values name="PWM">1 1 1 1 1 1</values>
  <values name="PE">1 1 1 1 1 1</values>
  <values name="PM">1 1 1 1 1 1</values>
  <values name="PD">1 1 1 1 1 1 1 1 1</values>
  <values name="PXC">1 1 1 1 1 1 1 1 1</values>
  <values name="PQS">1 1 1 1 1 1 1 1 1</values>
  <values name="PQD">1.0080029720829868 0.98216259243526527 1.0553453753444206 1.032590476312234 1.1372544411242975 1.0371205360035223 1.7391666987749903 1.31233501166188 2.8503665810495962</values>
  <values name="CPI">1.0774511276672132</values>
  <values name="PPI">0.99999999999999978</values>
  <values name="QE">17.391066915675022 24.30127904134822 0.17006105003113073 9.490639906205395 1635.1035486861942 660.82348850849053</values>
  <values name="QM">16.788969958871963 5.7096994674195587 1.0196338313109208 24.2783629214868 1838.1848264686462 459.31281919937413</values>
  <values name="QD">20.698322079706283 100.24303421968196 20.656645299694439 92.630044794542073 1760.0819532172368 6535.55794572021 34.381511163618825 2.7009293002881445 0.67453224214846608</values>
  <values name="QXC">38.089388995381306 124.54431326103018 20.826706349725569 102.12068470074746 3395.185501903431 7196.3814342287005 34.381511163618825 2.7009293002881445 0.67453224214846608</values>
  <values name="QQ">37.487292038578246 105.95273368710151 21.676279131005359 116.90840771602888 3598.2667796858832 6994.870764919584 34.381511163618825 2.7009293002881445 0.67453224214846608</values>
  <values name="ADX">1 1 1 1 1 1 1 1 1 1</values>
  <values name="ADXADJ">1</values>
  <values name="DADX">0</values>
  <values name="ADVA">1 1 1 1 1 1 1 1 1 1</values>
  <values name="ADVAADJ">1</values>
  <values name="DADVA">0</values>
  <values name="ADFD">1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</values>
  <values name="PX">1 1 1 1 1 1 1 1 1 1</values>
  <values name="PXCOST">1.0830746496934587 1.0787022200452581 1.0028934965741492 1.0221798575250995 0.99608917759239113 0.98237524826102351 0.9888319752693856 0.99256487837215346 0.98507429501720811 1.6085970307904898</values>
  <values name="LOSS">0 0 0 0 0 0 0 0 0 0</values>
  <values name="PXAC">1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</values>
  <values name="PVA">1 1 1 1 1 1 1 1 1 1</values>
  <values name="PINT">1.16109826287178 1.14182237633574 1.1017264114879606 1.096178871963255 1.0927291707712694 1.0650895749228704 1.090610134891032 1.0992547497584477 1.0861011465981507 1.1007767893941987</values>
  <values name="WFA">1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1 1</values>
  <values name="QX">39.10937685218029 124.98429115616241 20.826706349725569 96.900717607223314 3388.3052781931246 7207.0216592805991 31.338592882474469 2.7009293002881445 0.67453224214846608 3.0429182811443574</values>
  <values name="QXAC">38.089388995381306 1.019987856798982 124.54431326103018 0.43997789513223085 20.826706349725569 95.980701487235265 0.92001611998804855 6.1399832135121919 3382.1652949796126 10.640225051898927 7196.3814342287005 31.338592882474469 2.7009293002881445 0.67453224214846608 3.0429182811443574</values>
  <values name="QVA">13.660406739810625 33.682289338539917 10.173839652668621 27.740015354648715 767.65859416623584 3865.3989151879605 13.519504049681291 0.86349859583566058 0.25169207991968956 1.1687704411234967</values>
  <values name="QINT">24.716226706871851 88.576424055519425 9.72394651596111 65.05320270903114 2386.1316175725055 3018.1506347042987 16.017729978462441 1.6532555051465325 0.38004958771469755 3.3849358986884308</values>
  <values name="QINTD">23.877090090155594 19.487260399889887 12.890376846117062 95.090871094669581 2190.6787813148339 3245.9668113409653 22.421370605131834 2.7009293002881449 0.67453224214846608</values>
  <values name="FD">8.5602629857279258 18.791297618088024 8.9545801131643366 16.670021594620334 700.85794630431087 2607.8139126233727 5.8697306870311907 0.41166828839484654 0.15101534699040942 0.3296535893808582 4.6301346544575264 13.640919599439989 1.1692903521337823 10.819996276522049 66.800647861924986 1257.5850025645877 3.60982845633149 0.45183030744081404 0.10067673292928013 0.8391168517426385 0.47000909962517357 1.2500721210119057 0.049969187370502377 0.24999748350633191 4.0399449063186106</values>
  <values name="VINT">6057.2812651346076</values>
  <values name="YF">3381.4210783562257 1480.9464669719496 2.0200478915139137 4.0399449063186106</values>
  <values name="YFDISP">3164.2272071222833 1480.9464669719498 2.0200478915139137 4.0399449063186106</values>
  <values name="YFWOR">99.352445814724177 199.99512145381158 0 0</values>
  <values name="HGADJ">1</values>
  <values name="YH">3758.7195208801195 510.11935924788014</values>
  <values name="HNET">2747.133245814603 416.85812409689936</values>
  <values name="HOHO">0 2.5101685331259516 3.9197368105587285 0</values>
  <values name="HEXP">2743.2135090040442 414.34795556377338</values>
  <values name="QCD">9.3444370943950066 1.54759030326403 72.425373045411092 13.744843777265084 6.1604450860851232 1.080519838299788 17.207826016041036 3.5831869043622362 892.24695684429037 141.07382110462416 1548.4685623649275 222.67509788034729 10.194768779425873 1.7653717790611207</values>
  <values name="EGADJ">1</values>
  <values name="QEDADJ">1</values>
  <values name="YE">1256.7567852845755</values>
  <values name="VED">0</values>
  <values name="ENTNET">318.93585459847776</values>
  <values name="HOENT">290.3061810628891 28.629673535588658</values>
  <values name="GOVENT">0</values>
  <values name="QED">0 0 0 0 0 0 0 0 0</values>
  <values name="QGDADJ">1</values>
  <values name="YG">2138.5360457064589</values>
  <values name="EG">2224.1766468136161</values>
  <values name="VGD">1495.4395240546019</values>
  <values name="QGD">0 0 0 0 0 1441.9148711654891 0 0 0</values>
  <values name="TYADJ">1</values>
  <values name="DTY">0</values>
  <values name="TM">0 0 0 0 0 0</values>
  <values name="TMADJ">1</values>
  <values name="DTM">0</values>
  <values name="TE">0 0 0 0 0 0</values>
  <values name="TEADJ">1</values>
  <values name="DTE">0</values>
  <values name="TS">0.0080029720829868575 -0.017837407564734675 0.055345375344420682 0.032590476312234086 0.1372544411242976 0.037120536003522275 0.73916669877499042 0.31233501166187988 1.8503665810495959</values>
  <values name="TSADJ">1</values>
  <values name="DTS">0</values>
  <values name="TEX">0 0 0 0 0 0 0 0 0</values>
  <values name="TEXADJ">1</values>
  <values name="DTEX">0</values>
  <values name="TX">-0.083074649693458666 -0.078702220045258037 -0.0028934965741492522 -0.022179857525099551 0.0039108224076089037 0.017624751738976437 0.011168024730614401 0.0074351216278465476 0.014925704982791882 -0.60859703079048977</values>
  <values name="TXADJ">1</values>
  <values name="DTX">0</values>
  <values name="TF">0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0</values>
  <values name="TFADJ">1</values>
  <values name="DTF">0</values>
  <values name="TYF">0.06423153644606848 0 0 0</values>
  <values name="TYFADJ">1</values>
  <values name="DTYF">0</values>
  <values name="TYH">0.14632705415037295 0.076238346505484139</values>
  <values name="TYHADJ">1</values>
  <values name="DTYH">0</values>
  <values name="TYE">0.20962802510745346</values>
  <values name="TYEADJ">1</values>
  <values name="DTYE">0</values>
  <values name="MTAX">0</values>
  <values name="ETAX">0</values>
  <values name="STAX">784.45671289524091</values>
  <values name="EXTAX">0</values>
  <values name="ITAX">123.5062114040398</values>
  <values name="FTAX">0</values>
  <values name="FYTAX">217.1938712339421</values>
  <values name="DTAX">852.34445427698211</values>
  <values name="COMTAX">784.45671289524091</values>
  <values name="ACTTAX">123.5062114040398</values>
  <values name="SHH">0.1438531027561025 0.11538044766991924</values>
  <values name="SEN">0.67891458849346409</values>
  <values name="SADJ">1</values>
  <values name="SHADJ">1</values>
  <values name="SEADJ">1</values>
  <values name="DS">0</values>
  <values name="DSHH">0</values>
  <values name="DSEN">0</values>
  <values name="IADJ">1</values>
  <values name="ENTSAV">674.36948774650011</values>
  <values name="TOTSAV">987.09368902245149</values>
  <values name="INVEST">987.09368902245114</values>
  <values name="KAPGOV">-85.640601107157181</values>
  <values name="CAPWOR">-117.58969649600421</values>
  <values name="VFDOMD">5640.0946776448709</values>
  <values name="VEDTOT">0</values>
  <values name="INVESTSH">0.17501367360638545</values>
  <values name="VGDSH">0.26514440085233659</values>
  <values name="VEDSH">0</values>
  <values name="VEDTOTSH">0</values>
  <values name="QINVD">2.7181745507636195 0.29525646453545884 1.544937360503388 1.0265237009560282 374.26722042213424 535.84542216785655 0 0 0</values>
  <values name="FS">3368.410089151082 1359.6474436575104 2.0200478915139137 4.0399449063186106</values>
  <values name="HSUPER">2743.2135090040442 414.34795556377338</values>
  <values name="HPRICE">1 1</values>
  <values name="EV">0 0</values>
  <values name="CV">0 0</values>
 </calibration>
 <results scenarios="2" shard="1" shards="1" fingerprint="a018f156373417a0" from="2004" to="2006" discount="0.05">
  <scenario number="1" name="baseline">
   <closure>numeraire: cpi (consumer prices are fixed)</closure>
   <closure>foreign: floating-rate (the exchange rate clears the current account)</closure>
   <closure>investment: savings-driven (investment follows savings)</closure>
   <closure>government: flexible-savings (government saving adjusts)</closure>
   <closure>government-demand: fixed-volume (government buys fixed volumes)</closure>
   <closure>enterprise-demand: fixed-volume (enterprises buy fixed volumes)</closure>
   <closure>factors flab, fland, fwat: mobile (fully employed, and free to move)</closure>
   <closure>factors fcap: accumulates (its use is fixed within a year, and investment adds to it for the next)</closure>
   <shock>economy *= 1.03 each year (population, fixed flows and factor supplies together)</shock>
   <check>in each year from 2004 to 2006, every equation holds and the implied SAM balances</check>
   <year number="2004">
    <values name="GDPEXP">5642.0804499057067</values>
    <values name="GDPVA">5642.0804499057058</values>
    <values name="GDPPROD">5642.0804499057012</values>
    <values name="QE">17.391066915675022 24.30127904134822 0.1700610500311307 9.490639906205395 1635.1035486861945 660.82348850849064</values>
    <values name="QM">16.788969958871963 5.7096994674195605 1.0196338313109208 24.278362921486803 1838.184826468646 459.31281919937425</values>
    <values name="QD">20.698322079706283 100.24303421968196 20.656645299694439 92.630044794542073 1760.0819532172368 6535.55794572021 34.381511163618825 2.700929300288144 0.674532242148466</values>
    <values name="QQ">37.487292038578246 105.95273368710153 21.676279131005359 116.90840771602888 3598.2667796858823 6994.8707649195849 34.381511163618825 2.7009293002881449 0.674532242148466</values>
    <values name="PX">1 1 1 1 0.99999999999999978 0.99999999999999978 1 0.99999999999999989 0.99999999999999989 1</values>
    <values name="PXCOST">1.0830746496934587 1.0787022200452581 1.0028934965741492 1.0221798575250995 0.99608917759239091 0.98237524826102329 0.9888319752693856 0.99256487837215335 0.985074295017208 1.6085970307904902</values>
    <values name="PINT">1.16109826287178 1.14182237633574 1.1017264114879606 1.096178871963255 1.0927291707712692 1.0650895749228704 1.0906101348910318 1.0992547497584475 1.0861011465981507 1.1007767893941987</values>
    <values name="QVA">13.660406739810625 33.68228933853991 10.173839652668621 27.740015354648712 767.65859416623584 3865.3989151879609 13.519504049681293 0.86349859583566047 0.2516920799196895 1.1687704411234967</values>
    <values name="QINT">24.716226706871851 88.576424055519425 9.72394651596111 65.05320270903114 2386.1316175725055 3018.1506347042987 16.017729978462445 1.6532555051465323 0.38004958771469749 3.3849358986884308</values>
    <values name="QINTD">23.87709009015559 19.487260399889891 12.890376846117062 95.090871094669581 2190.6787813148339 3245.9668113409648 22.42137060513183 2.7009293002881449 0.674532242148466</values>
    <values name="FD">8.5602629857279258 18.79129761808802 8.9545801131643366 16.67002159462033 700.85794630431087 2607.8139126233732 5.8697306870311907 0.41166828839484654 0.15101534699040942 0.3296535893808582 4.6301346544575264 13.640919599439989 1.1692903521337823 10.819996276522049 66.800647861924986 1257.5850025645877 3.60982845633149 0.45183030744081404 0.10067673292928013 0.8391168517426385 0.47000909962517362 1.2500721210119055 0.049969187370502377 0.24999748350633189 4.0399449063186106</values>
    <values name="YF">3381.4210783562262 1480.9464669719493 2.0200478915139133 4.0399449063186106</values>
    <values name="YFDISP">3164.2272071222842 1480.9464669719493 2.0200478915139133 4.0399449063186106</values>
    <values name="YFWOR">99.3524458147242 199.99512145381149 0 0</values>
    <values name="YH">3758.7195208801195 510.1193592478802</values>
    <values name="QCD">9.3444370943950066 1.5475903032640297 72.425373045411092 13.744843777265084 6.1604450860851223 1.080519838299788 17.207826016041032 3.5831869043622357 892.24695684429025 141.07382110462416 1548.4685623649273 222.67509788034727 10.194768779425873 1.765371779061121</values>
    <values name="YE">1256.756785284575</values>
    <values name="ENTNET">318.93585459847765</values>
    <values name="HOENT">290.306181062889 28.629673535588648</values>
    <values name="YG">2138.5360457064585</values>
    <values name="STAX">784.4567128952408</values>
    <values name="ITAX">123.50621140403977</values>
    <values name="FYTAX">217.19387123394213</values>
    <values name="DTAX">852.344454276982</values>
    <values name="COMTAX">784.4567128952408</values>
    <values name="ACTTAX">123.50621140403977</values>
    <values name="ENTSAV">674.36948774649989</values>
    <values name="TOTSAV">987.09368902245035</values>
    <values name="KAPGOV">-85.640601107157863</values>
   </year>
   <year number="2005">
    <values name="WF">1 1 0.99999999999999933 1.0000000000000002</values>
    <values name="WFDIST">1 1 1 1 1 1 1 1 1 1 0.99999999999999811 1 1 1.0000000000000002 0.99999999999999922 1.0000000000000004 1.0000000000000004 0.99999999999999956 0.99999999999999878 1.0000000000000018 1 1 1 1 1</values>
    <values name="WFMIN">1 1 0.99999999999999933 1.0000000000000002</values>
    <values name="FSMAX">3469.4623918256148 1400.4368669672356 2.080649328259331 4.1611432535081692</values>
    <values name="WALRAS">8.5960753842924565e-12</values>
    <values name="GDPEXP">5811.3428634028733</values>
    <values name="GDPVA">5811.3428634029</values>
    <values name="GDPPROD">5811.3428634029069</values>
    <values name="GDPREAL">5811.3428634028733</values>
    <values name="ER">0.99999999999999956</values>
    <values name="PE">0.99999999999999956 0.99999999999999956 0.99999999999999956 0.99999999999999956 0.99999999999999956 0.99999999999999956</values>
    <values name="PM">0.99999999999999956 0.99999999999999956 0.99999999999999956 0.99999999999999956 0.99999999999999956 0.99999999999999956</values>
    <values name="PD">0.99999999999999978 1 0.99999999999999978 0.99999999999999989 0.99999999999999956 0.99999999999999989 1 0.99999999999999956 0.99999999999999933</values>
    <values name="PXC">0.99999999999999967 0.99999999999999989 0.99999999999999978 0.99999999999999989 0.99999999999999956 0.99999999999999989 1 0.99999999999999956 0.99999999999999933</values>
    <values name="PQS">0.99999999999999956 1 0.99999999999999978 1 0.99999999999999956 1 1 0.99999999999999956 0.99999999999999933</values>
    <values name="PQD">1.0080029720829864 0.98216259243526527 1.0553453753444204 1.032590476312234 1.1372544411242971 1.0371205360035223 1.7391666987749903 1.3123350116618793 2.8503665810495944</values>
    <values name="PPI">0.99999999999999956</values>
    <values name="QE">17.912798923145353 25.030317412588783 0.17516288153206555 9.7753591033916045 1684.156655146789 680.64819316374872</values>
    <values name="QM">17.292639057638176 5.8809904514421589 1.0502228462502521 25.006713809131536 1893.3303712627103 473.09220377535672</values>
    <values name="QD">21.319271742097577 103.25032524627302 21.276344658685396 95.4089461383789 1812.8844118137633 6731.6246840918566 35.4129564985276 2.7819571792968043 0.69476820941292372</values>
    <values name="QXC">39.232070665242929 128.28064265886181 21.45150754021746 105.1843052417705 3497.0410669605521 7412.2728772556056 35.4129564985276 2.7819571792968047 0.69476820941292383</values>
    <values name="QQ">38.61191079973571 109.1313156977147 22.326567504935586 120.41565994751026 3706.2147830764684 7204.7168878671855 35.412956498527528 2.7819571792968043 0.69476820941292383</values>
    <values name="PX">0.99999999999999956 0.99999999999999989 0.99999999999999978 1 0.99999999999999967 1 1 0.99999999999999956 0.99999999999999933 1</values>
    <values name="PXCOST">1.0830746496934582 1.0787022200452578 1.0028934965741489 1.0221798575250995 0.9960891775923908 0.98237524826102351 0.9888319752693856 0.992564878372153 0.98507429501720745 1.6085970307904902</values>
    <values name="PXAC">0.99999999999999967 0.99999999999999967 0.99999999999999989 0.99999999999999956 0.99999999999999978 0.99999999999999989 0.99999999999999956 1 0.99999999999999956 0.99999999999999944 0.99999999999999989 1.0000000000000002 0.99999999999999956 0.99999999999999933 1</values>
    <values name="PVA">0.99999999999999933 1 1 1 0.99999999999999989 1.0000000000000002 1.0000000000000002 0.99999999999999978 0.99999999999999956 1.0000000000000013</values>
    <values name="PINT">1.1610982628717799 1.1418223763357398 1.10172641148796 1.096178871963255 1.092729170771269 1.0650895749228704 1.0906101348910318 1.0992547497584473 1.0861011465981503 1.1007767893941984</values>
    <values name="WFA">1 1 1 1 1 1 1 1 1 1 0.99999999999999811 1 1 1.0000000000000002 0.99999999999999922 1.0000000000000004 1.0000000000000004 0.99999999999999956 0.99999999999999878 1.0000000000000018 0.99999999999999933 0.99999999999999933 0.99999999999999933 0.99999999999999933 1.0000000000000002</values>
    <values name="QX">40.282658157745892 128.73381989084803 21.45150754021746 99.807739135440613 3489.954436538937 7423.2323090590608 32.278750668948895 2.7819571792968043 0.69476820941292372 3.1342058295787085</values>
    <values name="QXAC">39.232070665242937 1.0505874925029566 128.28064265886181 0.45317723198620041 21.45150754021746 98.860122531852909 0.94761660358769562 6.3241827099175918 3483.6302538290197 10.95943180345596 7412.2728772556047 32.278750668948895 2.7819571792968043 0.69476820941292372 3.1342058295787085</values>
    <values name="QVA">14.070218942005011 34.69275801869631 10.47905484224874 28.572215815288345 790.68835199122714 3981.3608826436234 13.925089171171814 0.88940355371073521 0.25924284231728156 1.2038335543572096</values>
    <values name="QINT">25.457713508078129 91.233716777185521 10.01566491144 67.004798790302473 2457.7155660996937 3108.6951537454461 16.498261877816415 1.7028531703009377 0.39145107534614049 3.4864839756491066</values>
    <values name="QINTD">24.593402792860395 20.071878211886695 13.277088151500651 97.9435972275102 2256.3991447542912 3343.3458156812126 23.09401172328592 2.7819571792968043 0.69476820941292383</values>
    <values name="FD">8.8170708752998017 19.355036546630771 9.22321751655932 17.170122242459044 721.88368469344391 2686.048330002091 6.0458226076421635 0.42401833704669423 0.15554580740012247 0.33954319706228653 4.7690386940912521 14.050147187423187 1.2043690626977956 11.14459616481771 68.804667297782728 1295.3125526415254 3.7181233100214346 0.46538521666403843 0.10369703491715854 0.86429035729491765 0.48410937261393117 1.2875742846422706 0.051468262991617768 0.25749740801152349 4.161143253508194</values>
    <values name="VINT">6238.99970308868</values>
    <values name="factwor">13.401318881298003 124.93799401387245 0 0</values>
    <values name="YF">3482.8637107069326 1525.3748609811089 2.0806493282593417 4.1611432535081949</values>
    <values name="YFDISP">3259.154023335971 1525.3748609811089 2.0806493282593417 4.1611432535081949</values>
    <values name="YFWOR">102.33301918916651 205.994975097426 0 0</values>
    <values name="howor">109.09272106416343 18.263305769848618</values>
    <values name="qcdconst">0 0 0 0 0 0 0 4.4297511611684925e-16 0 0 0 0 0 0</values>
    <values name="HGADJ">1.03</values>
    <values name="YH">3871.4811065065237 525.42294002531867</values>
    <values name="HNET">2829.5472431890416 429.36386781980639</values>
    <values name="HOHO">0 2.5854735891197302 4.0373289148754914 0</values>
    <values name="HEXP">2825.509914274166 426.77839423068667</values>
    <values name="QCD">9.6247702072268631 1.5940180123619516 74.598134236773433 14.157189090583039 6.3452584386676785 1.1129354334487822 17.724060796522267 3.6906825114931037 919.01436554961958 145.30603573776298 1594.9226192358753 229.35535081675772 10.500611842808651 1.8183329324329549</values>
    <values name="EGADJ">1.03</values>
    <values name="QEDADJ">1.03</values>
    <values name="YE">1294.4594888431134</values>
    <values name="ENTNET">328.50393023643227</values>
    <values name="HOENT">299.01536649477589 29.488563741656332</values>
    <values name="govwor">161.70469651963336</values>
    <values name="QGDADJ">1.03</values>
    <values name="YG">2202.6921270776566</values>
    <values name="EG">2290.9019462180249</values>
    <values name="VGD">1540.30270977624</values>
    <values name="QGD">0 0 0 0 0 1485.1723173004539 0 0 0</values>
    <values name="STAX">807.99041428209966</values>
    <values name="ITAX">127.21139774616174</values>
    <values name="FYTAX">223.70968737096163</values>
    <values name="DTAX">877.91478790529186</values>
    <values name="COMTAX">807.99041428209966</values>
    <values name="ACTTAX">127.21139774616174</values>
    <values name="IADJ">1.0299999999999903</values>
    <values name="ENTSAV">694.60057237889544</values>
    <values name="TOTSAV">1016.7064996931292</values>
    <values name="INVEST">1016.7064996931149</values>
    <values name="KAPGOV">-88.209819140368381</values>
    <values name="CAPWOR">-121.11738739088433</values>
    <values name="VFDOMD">5809.297517974207</values>
    <values name="INVESTSH">0.17501367360638406</values>
    <values name="VGDSH">0.26514440085233704</values>
    <values name="QINVD">2.7997197872865014 0.30411415847151974 1.5912854813184747 1.0573194119846989 385.49523703479463 551.92078483288708 0 0 0</values>
    <values name="FS">3469.4623918256148 1400.4368669672356 2.080649328259331 4.1611432535081692</values>
    <values name="accum_stock">0 0 0 0 0 0 0 0 0 0 4.6301346544575264 13.640919599439989 1.1692903521337823 10.819996276522049 66.800647861924986 1257.5850025645877 3.60982845633149 0.45183030744081404 0.10067673292928013 0.8391168517426385 0 0 0 0 0</values>
    <values name="accum_pull">0 0 0 0 0 0 0 0 0 0 4.6301346544575264 13.640919599439989 1.1692903521337823 10.819996276522049 66.800647861924986 1257.5850025645877 3.60982845633149 0.45183030744081404 0.10067673292928013 0.8391168517426385 0 0 0 0 0</values>
    <values name="accum_next">0 0 0 0 0 0 0 0 0 0 4.7690386940912521 14.050147187423187 1.2043690626977956 11.14459616481771 68.804667297782728 1295.3125526415254 3.7181233100214346 0.46538521666403843 0.10369703491715854 0.86429035729491765 0 0 0 0 0</values>
    <values name="HSUPER">2825.509914274166 426.77839423068667</values>
    <values name="HPRICE">0.99999999999999989 0.99999999999999989</values>
    <values name="EV">82.29640527012225 12.430438666913346</values>
    <values name="CV">82.29640527012225 12.430438666913346</values>
   </year>
   <year number="2006">
    <values name="WF">0.99999999999999944 1 0.99999999999999878 0.99999999999999967</values>
    <values name="WFDIST">1 1 1 1 1 1 1 1 1 1 0.99999999999999989 1.0000000000000002 0.99999999999999956 0.99999999999999978 0.99999999999999967 1.0000000000000009 1.0000000000000002 0.99999999999999978 0.99999999999999922 0.99999999999999989 1 1 1 1 1</values>
    <values name="WFMIN">0.99999999999999944 1 0.99999999999999878 0.99999999999999967</values>
    <values name="FSMAX">3573.5462635803833 1442.4499729762515 2.143068808107111 4.2859775511134144</values>
    <values name="WALRAS">7.0469097258789115e-12</values>
    <values name="GDPEXP">5985.6831493049513</values>
    <values name="GDPVA">5985.6831493049594</values>
    <values name="GDPPROD">5985.6831493049558</values>
    <values name="GDPREAL">5985.683149304954</values>
    <values name="PD">0.99999999999999956 1 0.99999999999999944 0.99999999999999967 0.99999999999999956 0.99999999999999989 0.99999999999999978 0.99999999999999956 0.99999999999999933</values>
    <values name="PXC">0.99999999999999956 0.99999999999999989 0.99999999999999944 0.99999999999999967 0.99999999999999956 0.99999999999999989 0.99999999999999978 0.99999999999999956 0.99999999999999933</values>
    <values name="PQS">0.99999999999999956 1 0.99999999999999933 0.99999999999999956 0.99999999999999956 1 0.99999999999999978 0.99999999999999956 0.99999999999999933</values>
    <values name="PQD">1.0080029720829864 0.98216259243526527 1.05534537534442 1.0325904763122336 1.1372544411242971 1.0371205360035223 1.7391666987749899 1.3123350116618793 2.8503665810495944</values>
    <values name="QE">18.450182890839617 25.781226934966288 0.18041776797802644 10.068619876493294 1734.681354801181 701.06763895865686</values>
    <values name="QM">17.811418229367249 6.0574201649854142 1.0817295316377546 25.756915223405333 1950.1302824005841 487.28496988861605</values>
    <values name="QD">21.958849894360377 106.34783500366056 21.914634998445813 98.271214522529633 1867.2709441681636 6933.5734246145685 36.4753451934832 2.8654158946756905 0.71561125569530692</values>
    <values name="QXC">40.40903278519999 132.12906193862685 22.095052766423837 108.33983439902292 3601.9522989693446 7634.6410635732254 36.4753451934832 2.8654158946756909 0.715611255695307</values>
    <values name="QQ">39.770268123727618 112.40525516864597 22.996364530083572 124.02812974593496 3817.4012265687479 7420.8583945031805 36.4753451934832 2.8654158946756905 0.715611255695307</values>
    <values name="PX">0.99999999999999967 0.99999999999999978 0.99999999999999944 0.99999999999999978 0.99999999999999956 0.99999999999999978 0.99999999999999978 0.99999999999999956 0.99999999999999933 0.99999999999999978</values>
    <values name="PXCOST">1.0830746496934582 1.0787022200452578 1.0028934965741485 1.0221798575250993 0.99608917759239068 0.98237524826102329 0.98883197526938538 0.992564878372153 0.98507429501720745 1.6085970307904895</values>
    <values name="PXAC">0.99999999999999967 0.99999999999999944 0.99999999999999989 0.99999999999999933 0.99999999999999944 0.99999999999999967 0.99999999999999944 0.99999999999999978 0.99999999999999944 0.99999999999999922 0.99999999999999989 0.99999999999999978 0.99999999999999956 0.99999999999999933 0.99999999999999978</values>
    <values name="PVA">0.99999999999999956 0.99999999999999978 0.99999999999999944 0.99999999999999956 0.99999999999999944 0.99999999999999989 0.99999999999999967 0.99999999999999967 0.99999999999999933 0.99999999999999978</values>
    <values name="PINT">1.1610982628717799 1.1418223763357398 1.10172641148796 1.0961788719632548 1.092729170771269 1.0650895749228704 1.0906101348910318 1.0992547497584473 1.0861011465981503 1.1007767893941984</values>
    <values name="WFA">0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999944 0.99999999999999989 1.0000000000000002 0.99999999999999956 0.99999999999999978 0.99999999999999967 1.0000000000000009 1.0000000000000002 0.99999999999999978 0.99999999999999922 0.99999999999999989 0.99999999999999878 0.99999999999999878 0.99999999999999878 0.99999999999999878 0.99999999999999967</values>
    <values name="QX">41.49113790247803 132.59583448757263 22.095052766423837 102.80197130950316 3594.6530696350828 7645.9292783307856 33.247113189017156 2.8654158946756905 0.71561125569530692 3.2282320044660477</values>
    <values name="QXAC">40.40903278519999 1.0821051172780389 132.12906193862685 0.46677254894578346 22.095052766423837 101.82592620780784 0.97604510169532011 6.5139081912150791 3588.139161443868 11.288214757559569 7634.6410635732263 33.247113189017156 2.8654158946756905 0.71561125569530692 3.2282320044660477</values>
    <values name="QVA">14.492325510265079 35.733540759256975 10.793426487516131 29.429382289746805 814.4090025509588 4100.8017091229067 14.342841846306881 0.91608566032205152 0.26702012758679833 1.2399485609879173</values>
    <values name="QINT">26.221444913320322 93.9707282805005 10.316134858783132 69.0149427540111 2531.4470330826689 3201.95600835779 16.993209734150803 1.753938765409955 0.40319460760652215 3.591078494918555</values>
    <values name="QINTD">25.331204876646048 20.674034558243171 13.675400796045588 100.88190514433489 2324.0911190969059 3443.6461901516277 23.78683207498435 2.8654158946756905 0.715611255695307</values>
    <values name="FD">9.08158300155875 19.935687643029578 9.4999140420560373 17.685225909732704 743.54019523424279 2766.6297799021372 6.22719728587139 0.43673888715809245 0.16021218162212514 0.34972949297415251 4.9121098549139841 14.471651603045869 1.2405001345787283 11.478934049762232 70.868807316716143 1334.1719292207702 3.8296670093220748 0.47934677316395918 0.10680794596467318 0.89021906801376471 0.49863265379234656 1.326201513181531 0.053012310881365945 0.26522233025186753 4.2859775511134135</values>
    <values name="VINT">6426.1696941813007</values>
    <values name="factwor">13.803358447736944 128.68613383428863 0 0</values>
    <values name="YF">3587.3496220281186 1571.1361068105412 2.1430688081071083 4.2859775511134117</values>
    <values name="YFDISP">3356.9286440360293 1571.1361068105412 2.1430688081071083 4.2859775511134117</values>
    <values name="YFWOR">105.40300976484086 212.17482435034864 0 0</values>
    <values name="howor">112.36550269608833 18.811204942944077</values>
    <values name="qcdconst">0 0 0 0 0 0 0 4.5626436960035473e-16 0 0 0 0 0 0</values>
    <values name="HGADJ">1.0609</values>
    <values name="YH">3987.6255397017167 541.18562822607589</values>
    <values name="HNET">2914.4336604847108 442.2447838544004</values>
    <values name="HOHO">0 2.6630377967933212 4.1584487823217531 0</values>
    <values name="HEXP">2910.2752117023892 439.58174605760706</values>
    <values name="QCD">9.9135133134436622 1.6418385527328094 76.836078263876587 14.581904763300523 6.5356161918277076 1.1463234964522455 18.255782620417932 3.8014029868378967 946.58479651610753 149.66521680989578 1642.7702978129507 236.23601134126034 10.815630198092906 1.8728829204059432</values>
    <values name="EGADJ">1.0609</values>
    <values name="QEDADJ">1.0609</values>
    <values name="YE">1333.2932735084057</values>
    <values name="ENTNET">338.35904814352494</values>
    <values name="HOENT">307.98582748961894 30.373220653906</values>
    <values name="govwor">166.55583741522236</values>
    <values name="QGDADJ">1.0609</values>
    <values name="YG">2268.77289088998</values>
    <values name="EG">2359.6290046045656</values>
    <values name="VGD">1586.5117910695271</values>
    <values name="QGD">0 0 0 0 0 1529.7274868194672 0 0 0</values>
    <values name="STAX">832.23012671055972</values>
    <values name="ITAX">131.02773967854574</values>
    <values name="FYTAX">230.42097799208909</values>
    <values name="DTAX">904.25223154244986</values>
    <values name="COMTAX">832.23012671055972</values>
    <values name="ACTTAX">131.02773967854574</values>
    <values name="IADJ">1.0608999999999906</values>
    <values name="ENTSAV">715.43858955026178</values>
    <values name="TOTSAV">1047.2076946839156</values>
    <values name="INVEST">1047.207694683909</values>
    <values name="KAPGOV">-90.856113714585717</values>
    <values name="CAPWOR">-124.75090901261086</values>
    <values name="VFDOMD">5983.5764435134324</values>
    <values name="INVESTSH">0.1750136736063842</values>
    <values name="VGDSH">0.26514440085233709</values>
    <values name="QINVD">2.8837113809050985 0.31323758322566553 1.6390240457580298 1.0890389943442407 397.06009414583872 568.478408377874 0 0 0</values>
    <values name="FS">3573.5462635803833 1442.4499729762515 2.143068808107111 4.2859775511134144</values>
    <values name="accum_stock">0 0 0 0 0 0 0 0 0 0 4.7690386940912521 14.050147187423187 1.2043690626977956 11.14459616481771 68.804667297782728 1295.3125526415254 3.718123310021435 0.46538521666403848 0.10369703491715854 0.86429035729491765 0 0 0 0 0</values>
    <values name="accum_investment">1.0299999999999903</values>
    <values name="accum_pull">0 0 0 0 0 0 0 0 0 0 4.7690386940912344 14.050147187423187 1.2043690626977956 11.144596164817715 68.804667297782615 1295.3125526415265 3.7181233100214381 0.46538521666403809 0.10369703491715829 0.86429035729492076 0 0 0 0 0</values>
    <values name="accum_next">0 0 0 0 0 0 0 0 0 0 4.9121098549139841 14.471651603045871 1.2405001345787283 11.478934049762232 70.868807316716143 1334.1719292207702 3.8296670093220748 0.47934677316395918 0.10680794596467318 0.89021906801376471 0 0 0 0 0</values>
    <values name="HSUPER">2910.2752117023892 439.58174605760706</values>
    <values name="EV">167.06170269834547 25.233790493833737</values>
    <values name="CV">167.06170269834547 25.233790493833737</values>
   </year>
  </scenario>
  <scenario number="2" name="dear">
   <closure>numeraire: cpi (consumer prices are fixed)</closure>
   <closure>foreign: floating-rate (the exchange rate clears the current account)</closure>
   <closure>investment: savings-driven (investment follows savings)</closure>
   <closure>government: flexible-savings (government saving adjusts)</closure>
   <closure>government-demand: fixed-volume (government buys fixed volumes)</closure>
   <closure>enterprise-demand: fixed-volume (enterprises buy fixed volumes)</closure>
   <closure>factors flab, fland, fwat: mobile (fully employed, and free to move)</closure>
   <closure>factors fcap: accumulates (its use is fixed within a year, and investment adds to it for the next)</closure>
   <shock>PWM *= 1.1 from 2005 (world price of imports)</shock>
   <check>in each year from 2004 to 2006, every equation holds and the implied SAM balances</check>
   <year number="2004"/>
   <year number="2005">
    <values name="WF">0.94032098417871746 1 0.93849448379504441 0.91960249677901107</values>
    <values name="WFDIST">1 1 1 1 1 1 1 1 1 1 0.99097589973491074 0.91552743859137153 0.92768239691815491 0.95769572032253714 0.91746468198071529 0.94649157311660326 0.9196024967790114 0.93423477942512434 0.935603576270349 0.8272693419375291 1 1 1 1 1</values>
    <values name="WALRAS">-2.6374849230312269e-11</values>
    <values name="GDPEXP">5511.4723828321212</values>
    <values name="GDPVA">5511.472382832053</values>
    <values name="GDPPROD">5511.4723828320512</values>
    <values name="GDPREAL">5777.9692195491289</values>
    <values name="ER">0.97733574682006064</values>
    <values name="PWM">1.1 1.1 1.1 1.1 1.1 1.1</values>
    <values name="PE">0.97733574682006064 0.97733574682006064 0.97733574682006064 0.97733574682006064 0.97733574682006064 0.97733574682006064</values>
    <values name="PM">1.0750693215020668 1.0750693215020668 1.0750693215020668 1.0750693215020668 1.0750693215020668 1.0750693215020668</values>
    <values name="PD">0.99113693764691646 0.97379871193238365 0.98602303133748348 0.99194600330357452 1.0146037650676498 0.9632528923581466 0.97580420353770614 0.99187614859316009 0.981746649723912</values>
    <values name="PXC">0.98488347762151551 0.97449088135109918 0.98595271320286071 0.99060628363864622 0.99700332119394131 0.964563296533169 0.97580420353770614 0.99187614859316009 0.981746649723912</values>
    <values name="PQS">1.0270476195622149 0.97876723673000465 0.98987977981535047 1.0081334397654171 1.0446178313536936 0.96987680497725659 0.97580420353770614 0.99187614859316009 0.981746649723912</values>
    <values name="PQD">1.0352670529894694 0.96130856661744235 1.0446650477750834 1.040988988753663 1.1879962679846205 1.005879151835396 1.6970861753174311 1.3016737970311454 2.7983378414304427</values>
    <values name="PPI">0.97441882913349032</values>
    <values name="QE">18.135676217168459 24.859565309472025 0.17047434875608206 9.5852877948661845 1589.6766322872134 701.26413385482283</values>
    <values name="QM">15.304026924325754 4.7576657289931985 0.87515736567379254 21.504070879885298 1715.4500591756673 380.10668222109564</values>
    <values name="QD">22.198438394841386 101.80507444941165 21.076598717835175 96.3718135475593 1844.1735587167434 6737.0830615146988 35.073554975990213 2.775073579623069 0.69309263558998724</values>
    <values name="QXC">40.336078138846126 126.66490221359028 21.247086348540272 105.95902874707402 3435.046967175389 7438.4804779823089 35.073554975990213 2.7750735796230694 0.69309263558998735</values>
    <values name="QQ">37.44186867341417 106.51405862595126 21.944954363466412 117.75623889394379 3556.6434496779348 7112.4041142284159 35.07355497599022 2.775073579623065 0.69309263558998624</values>
    <values name="PX">0.984904579017682 0.9745655615904929 0.9859527132028576 0.99021056088475967 0.997025511523701 0.964603330227298 0.97534518495476374 0.99187614859316042 0.98174664972391112 0.98058243939771894</values>
    <values name="PXCOST">1.0667251819010592 1.0512660348673184 0.98880556400078312 1.0121732900450326 0.99312632181227645 0.947602436005452 0.96445250580830322 0.98450142878861024 0.96709338886228768 1.5773620004604663</values>
    <values name="PXAC">0.98488347762151374 0.98569256809187666 0.97449088135109907 0.99570525799940679 0.9859527132028606 0.99020933215189477 0.99033874846725678 0.99689545745923391 0.997025747623864 0.99167961214887368 0.96456329653316819 0.97534518495476508 0.99187614859316009 0.981746649723912 0.98058243939771894</values>
    <values name="PVA">0.95718865841296574 0.9301487531899324 0.93885248503869057 0.94705117371398417 0.93831414924545864 0.94232500655623763 0.9285524464193271 0.937132401232276 0.93843174495944315 0.857989677140162</values>
    <values name="PINT">1.1588893027939664 1.129670810473193 1.135529536284642 1.1038519405255169 1.1083672911989486 1.0559211942360927 1.1032159924072749 1.1189173342269145 1.0949619409063192 1.1217319344878294</values>
    <values name="WFA">0.94032098417871746 0.94032098417871746 0.94032098417871746 0.94032098417871746 0.94032098417871746 0.94032098417871746 0.94032098417871746 0.94032098417871746 0.94032098417871746 0.94032098417871746 0.99097589973491074 0.91552743859137153 0.92768239691815491 0.95769572032253714 0.91746468198071529 0.94649157311660326 0.9196024967790114 0.93423477942512434 0.935603576270349 0.8272693419375291 0.93849448379504441 0.93849448379504441 0.93849448379504441 0.93849448379504441 0.91960249677901107</values>
    <values name="QX">41.416229618763722 127.11237151671504 21.247086348540272 100.70418011694207 3427.7775397315477 7449.4786590894746 32.029612151414149 2.775073579623069 0.69309263558998724 3.0441034540298957</values>
    <values name="QXAC">40.336078138846133 1.0801514799175913 126.66490221359028 0.44746930312476257 21.247086348540272 99.748052326090075 0.95612779085198651 6.2115113089305964 3421.5660284226174 10.998181107165196 7438.4804779823089 32.029612151414149 2.775073579623069 0.69309263558998724 3.0441034540298957</values>
    <values name="QVA">14.466161001748715 34.255790358361985 10.379195152924481 28.828842259399767 776.60147808999682 3995.437795095324 13.817610535823569 0.88720283758983154 0.258617625857338 1.1692256603927167</values>
    <values name="QINT">26.174104600803883 90.084595576090848 9.9202210759521012 67.606614321975584 2413.9289981332527 3119.6865787401189 16.370922609072871 1.698639676428805 0.39050701203707722 3.3862542825146642</values>
    <values name="QINTD">24.4896016400628 19.907899679737689 13.320881268515393 96.568680038646789 2235.1264048376925 3333.3104199753489 23.055382373030142 2.775073579623065 0.69309263558998624</values>
    <values name="FD">9.1950459457956626 18.945679456320661 9.1239101810291032 17.423464793072558 707.81181555460591 2700.140243119703 5.9390175866136286 0.421821353566028 0.15492121907784434 0.30647261583098817 4.7690386940912521 14.050147187423187 1.2043690626977956 11.14459616481771 68.804667297782728 1295.3125526415254 3.7181233100214346 0.46538521666403843 0.10369703491715854 0.86429035729491765 0.50564833973672008 1.2623041404999453 0.050993354793190906 0.26170349322946729 4.16114325350817</values>
    <values name="VINT">6211.8417079448691</values>
    <values name="YF">3275.5058788497367 1445.2803319882705 1.9526779172832396 3.82659772538125</values>
    <values name="YFDISP">3065.1151036130882 1445.2803319882705 1.9526779172832396 3.82659772538125</values>
    <values name="YFWOR">96.240460091538381 195.17857125640049 0 0</values>
    <values name="YH">3684.2038995648059 501.26317792301768</values>
    <values name="HNET">2692.6720551057265 409.6210509162496</values>
    <values name="HOHO">0 2.4665895015085324 3.8420290640219776 0</values>
    <values name="HEXP">2688.8300260417045 407.15446141474109</values>
    <values name="QCD">8.9179760740133069 1.4806738866692786 72.529562186095021 13.799215034047368 6.1000497365311475 1.0726160457890557 16.730608019620579 3.4925725739772009 837.2041625544706 132.70368796756421 1564.9106922518763 225.60518486819711 10.240435679579186 1.7777369233808895</values>
    <values name="YE">1228.6398941005104</values>
    <values name="ENTNET">311.80043681244081</values>
    <values name="HOENT">283.81128292620753 27.989153886233289</values>
    <values name="YG">2127.2395392638041</values>
    <values name="EG">2244.5031072973752</values>
    <values name="VGD">1493.9038708555902</values>
    <values name="STAX">796.94528073649508</values>
    <values name="ITAX">123.16557129786179</values>
    <values name="FYTAX">210.39077523664844</values>
    <values name="DTAX">834.87153393009044</values>
    <values name="COMTAX">796.94528073649508</values>
    <values name="ACTTAX">123.16557129786179</values>
    <values name="IADJ">0.93946029770288</values>
    <values name="ENTSAV">659.28210271954879</values>
    <values name="TOTSAV">929.50597453169348</values>
    <values name="INVEST">929.50597453173236</values>
    <values name="KAPGOV">-117.26356803357078</values>
    <values name="VFDOMD">5519.3943328437681</values>
    <values name="INVESTSH">0.16840724153384076</values>
    <values name="VGDSH">0.27066445714268855</values>
    <values name="QINVD">2.5536170726687821 0.277381726071182 1.4514073126308145 0.96437826169921237 351.60919431820764 503.40549983253993 0 0 0</values>
    <values name="HSUPER">2688.8300260417045 407.15446141474109</values>
    <values name="HPRICE">0.99764848018508778 0.99911880494653915</values>
    <values name="EV">-48.045742555022116 -6.8343952154351086</values>
    <values name="CV">-47.932762039381942 -6.8283727801778582</values>
   </year>
   <year number="2006">
    <values name="WF">0.93803017840744241 1 0.936766431266697 0.92074608459164542</values>
    <values name="WFDIST">1 1 1 1 1 1 1 1 1 1 0.98719709833659486 0.92757972136262934 0.93533060671400914 0.96105637390862086 0.92674345893385868 0.95229413572458077 0.933051782782378 0.94548417347941716 0.94362248891058642 0.85534888197263015 1 1 1 1 1</values>
    <values name="WALRAS">-2.7235628629036474e-12</values>
    <values name="GDPEXP">5665.9743112584547</values>
    <values name="GDPVA">5665.97431125845</values>
    <values name="GDPPROD">5665.9743112584474</values>
    <values name="GDPREAL">5939.625182744503</values>
    <values name="ER">0.97701895902492575</values>
    <values name="PWM">1.1 1.1 1.1 1.1 1.1 1.1</values>
    <values name="PE">0.97701895902492575 0.97701895902492575 0.97701895902492575 0.97701895902492575 0.97701895902492575 0.97701895902492575</values>
    <values name="PM">1.0747208549274183 1.0747208549274183 1.0747208549274183 1.0747208549274183 1.0747208549274183 1.0747208549274183</values>
    <values name="PD">0.99001864820725882 0.97525456066258742 0.98526108021785641 0.99190412793686111 1.0141107609603348 0.96350233636558025 0.97730759346120455 0.99328501614175058 0.98237179131204277</values>
    <values name="PXC">0.98412576669668506 0.97559933412231881 0.98519433586000116 0.99053954624772556 0.9965920449919059 0.96475938278661422 0.97730759346120455 0.99328501614175058 0.98237179131204277</values>
    <values name="PQS">1.0262420157397818 0.980143006303108 0.98913407389931518 1.0080355210899479 1.0441941210539794 0.97009444443560455 0.97730759346120455 0.99328501614175058 0.98237179131204277</values>
    <values name="PQD">1.0344550019421355 0.96265979602795515 1.0438780704852286 1.0408878788619202 1.1875144015645203 1.0061048701870934 1.6997008210076534 1.3035227032419547 2.8001197241216746</values>
    <values name="PPI">0.97452639892052872</values>
    <values name="QE">18.687264409503239 25.432767811211811 0.17541404403178193 9.8480656983525314 1634.7071526118334 720.10385620607656</values>
    <values name="QM">15.718812066901279 4.9028924643380778 0.89890069599375944 22.118531803790738 1762.9017454649459 391.22985156087918</values>
    <values name="QD">22.836808638474633 104.53186407776725 21.667857443531073 99.069672719198635 1895.7994436535162 6926.1500587572418 36.026301300349509 2.849897385632838 0.71176395060929953</values>
    <values name="QXC">41.525869376634581 129.96469869724191 21.843283801193376 108.9197949029268 3531.7264618700092 7646.3800355110179 36.026301300349509 2.8498973856328385 0.71176395060929964</values>
    <values name="QQ">38.492091489879577 109.38650509958231 22.559695944297872 121.06603604749989 3655.6209334120967 7312.5092972787661 36.0263013003495 2.8498973856328353 0.71176395060929876</values>
    <values name="PX">0.98414758466009944 0.97567045234198757 0.985194335860001 0.9901441323980027 0.99661463047141707 0.96479859272755575 0.97655371344701458 0.99328501614174991 0.98237179131204222 0.985209780197921</values>
    <values name="PXCOST">1.0659053005024006 1.0524578829738631 0.9880449922956831 1.0121053881839037 0.99271704764281865 0.94779425705261866 0.965647537424465 0.98589982123561848 0.96770919977150183 1.5848055271321271</values>
    <values name="PXAC">0.98412576669668583 0.98496233249266207 0.9755993341223187 0.99580184968511987 0.98519433586000116 0.99014568623540333 0.98998202827780191 0.996779086289013 0.99661433191830884 0.99131773961201675 0.964759382786614 0.97655371344701491 0.99328501614175058 0.98237179131204277 0.98520978019792083</values>
    <values name="PVA">0.95442623641724256 0.93373982542076317 0.93771338845496433 0.94694695525164485 0.93704367660144128 0.94265198356638491 0.93151287351617429 0.941924634312653 0.94026390965252293 0.87805388883823554</values>
    <values name="PINT">1.159118737388559 1.1299869979592707 1.1350923457302393 1.1037952374398714 1.1081948545312732 1.0559604771863731 1.1030553643515206 1.1186989001123615 1.0948415433831957 1.1214954708750087</values>
    <values name="WFA">0.93803017840744241 0.93803017840744241 0.93803017840744241 0.93803017840744241 0.93803017840744241 0.93803017840744241 0.93803017840744241 0.93803017840744241 0.93803017840744241 0.93803017840744241 0.98719709833659486 0.92757972136262934 0.93533060671400914 0.96105637390862086 0.92674345893385868 0.95229413572458077 0.933051782782378 0.94548417347941716 0.94362248891058642 0.85534888197263015 0.936766431266697 0.936766431266697 0.936766431266697 0.936766431266697 0.92074608459164542</values>
    <values name="QX">42.63788202961581 130.42382519669485 21.843283801193376 103.51683072282796 3524.2542785904598 7657.6856069504647 32.93932972415714 2.849897385632838 0.71176395060929953 3.0874166352271541</values>
    <values name="QXAC">41.525869376634581 1.1120126529812286 129.96469869724191 0.45912649945293937 21.843283801193376 102.53399844555722 0.982832277270736 6.3863378102203532 3517.8679407802397 11.30557143944721 7646.380035511017 32.93932972415714 2.849897385632838 0.71176395060929953 3.0874166352271541</values>
    <values name="QVA">14.892868614349792 35.14820123614895 10.670437425359081 29.634026915624858 798.45936622033378 4107.1070738132685 14.210063715035806 0.91112432691486589 0.26558456059877933 1.1858620473138086</values>
    <values name="QINT">26.946160828080064 92.43142430700405 10.19858444484972 69.494855550033677 2481.8703959857794 3206.8793140397684 16.8358959565204 1.7444397901853812 0.40102693255648658 3.4344357742193514</values>
    <values name="QINTD">25.176239705408854 20.466029891260817 13.692615527283603 99.283188054491575 2297.8053032302187 3426.5629387240697 23.688557140021167 2.8498973856328353 0.71176395060929876</values>
    <values name="FD">9.46285709078178 19.537344318146094 9.3891268354245749 17.943502075793273 728.365092811633 2781.8003837279625 6.1352332851998836 0.43581572471878932 0.15965433836747073 0.31725337235675555 4.9133663610662595 14.310172229656878 1.2288635930363803 11.422798506193658 70.0979991365067 1325.3887346970014 3.7892069093692013 0.47531429825852695 0.10593112284235373 0.86942014009809288 0.52012752055184053 1.3011046293075406 0.052450624001114658 0.26938603424660784 4.2859775511134135</values>
    <values name="VINT">6385.5115398217649</values>
    <values name="YF">3365.580382075213 1487.9317528807821 2.0075549193294653 3.9462970488353641</values>
    <values name="YFDISP">3149.4039831017758 1487.9317528807821 2.0075549193294653 3.9462970488353641</values>
    <values name="YFWOR">98.887016670450961 200.93845271856887 0 0</values>
    <values name="YH">3787.9641010193745 515.41032673133316</values>
    <values name="HNET">2768.5072158366133 421.18178431450355</values>
    <values name="HOHO">0 2.5362040478461485 3.9502341798474938 0</values>
    <values name="HEXP">2764.5569816567659 418.64558026665742</values>
    <values name="QCD">9.176335603056442 1.5236580793769861 74.46757825074549 14.168754419814036 6.276577026521001 1.1037199495705465 17.203472016523317 3.5914922736798411 861.13207651581058 136.50435156398854 1608.6231340542611 231.92039644006005 10.512646043903933 1.8250981164244047</values>
    <values name="YE">1264.9155320088782</values>
    <values name="ENTNET">321.00635613818406</values>
    <values name="HOENT">292.19082145753424 28.815534680649794</values>
    <values name="YG">2187.3115707830261</values>
    <values name="EG">2312.183488083167</values>
    <values name="VGD">1539.0662745481286</values>
    <values name="STAX">819.07032021414352</values>
    <values name="ITAX">126.65293954152102</values>
    <values name="FYTAX">216.17639897343713</values>
    <values name="DTAX">858.73740411414383</values>
    <values name="COMTAX">819.07032021414352</values>
    <values name="ACTTAX">126.65293954152102</values>
    <values name="IADJ">0.96235839648429444</values>
    <values name="ENTSAV">678.74743096792918</values>
    <values name="TOTSAV">952.10127879508548</values>
    <values name="INVEST">952.10127879508889</values>
    <values name="KAPGOV">-124.87191730014092</values>
    <values name="VFDOMD">5674.3701152666408</values>
    <values name="INVESTSH">0.16778977392283642</values>
    <values name="VGDSH">0.27123121038709463</values>
    <values name="QINVD">2.6158581020372944 0.28414253776196613 1.4867834409227187 0.98788370280516669 360.1792021020791 515.67534124090821 0 0 0</values>
    <values name="FS">3573.5462635803833 1432.6018069940294 2.143068808107111 4.2859775511134144</values>
    <values name="accum_investment">0.93946029770288009</values>
    <values name="accum_pull">0 0 0 0 0 0 0 0 0 0 4.683354491140042 11.776699767030653 1.0364735473560738 10.221612888416358 57.915739914488945 1160.400955011896 3.144300699673535 0.406185714768789 0.0907716196878476 0.59149833653797146 0 0 0 0 0</values>
    <values name="accum_next">0 0 0 0 0 0 0 0 0 0 4.9133663610662595 14.310172229656878 1.2288635930363803 11.422798506193658 70.0979991365067 1325.3887346970014 3.7892069093692013 0.47531429825852689 0.10593112284235374 0.86942014009809288 0 0 0 0 0</values>
    <values name="HSUPER">2764.5569816567659 418.64558026665742</values>
    <values name="HPRICE">0.99767097921624159 0.99913803402519707</values>
    <values name="EV">27.797214219125635 4.6587942644487157</values>
    <values name="CV">27.732473929479056 4.6547785423091455</values>
   </year>
  </scenario>
 </results>
</samkit>
