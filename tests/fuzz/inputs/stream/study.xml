<?xml version="1.0" encoding="UTF-8"?>
<samkit version="1">
 <history>
  <command>sam-balance sam.csv --accounts accounts.yaml</command>
  <command>sam-calibrate --model ./closed.model</command>
  <command>sam-solve --scenarios st.yaml</command>
 </history>
 <accounts>
  <account name="farms" role="sector"/>
  <account name="mills" role="sector"/>
  <account name="labour" role="labour"/>
  <account name="capital" role="capital"/>
  <account name="people" role="household"/>
 </accounts>
 <cells>
  <cell row="farms" column="people" value="40"/>
  <cell row="mills" column="people" value="60"/>
  <cell row="labour" column="farms" value="30"/>
  <cell row="labour" column="mills" value="20"/>
  <cell row="capital" column="farms" value="10"/>
  <cell row="capital" column="mills" value="40"/>
  <cell row="people" column="labour" value="50"/>
  <cell row="people" column="capital" value="50"/>
 </cells>
 <model name="./closed.model">model "A closed economy with one market for each factor"

input sigma[s in sector] = 1  "substitution between factors"
set used = f in factor, s in sector if SAM[f, s] != 0  "who employs what"
parameter share[s in sector] = SAM[s, household] / SAM[sector, household]  "budget share"

price P[s in sector] = 1  "price of output"
price W[f in factor] = 1  "price of a factor"
price CPI  "consumer prices"
quantity Q[s in sector] = SAM[s, household]  "output"
quantity FD[(f, s) in used] = SAM[f, s]  "factor demand"
quantity FS[f in factor] = SAM[f, sector]  "factor supply"
value Y  "household income"
value WALRAS = 0  "slack, zero at any solution"

equation COST[s in sector] "unit cost":  Q[s] at P[s] = ces(sigma[s], FD[f, s] at W[f] for f in factor)
equation HIRE[(f, s) in used] "factor demand":  FD[f, s] at W[f] = demand(sigma[s], Q[s] at P[s])
equation GOODS[s in sector] "demand for goods":  Q[s] = share[s] * (Y + WALRAS) / P[s]
equation FACTORS[f in factor] "factor markets clear":  FS[f] = sum(s in sector: FD[f, s])
equation INCOME "income":  Y = sum(f in factor: W[f] * FS[f])
equation CPIDEF "price index":  CPI = sum(s in sector: share[s] * P[s])

cell [f, s] = W[f] * FD[f, s] for (f, s) in used
cell [household, f in factor] = W[f] * FS[f]
cell [s in sector, household] = P[s] * Q[s]

check SPENDING "spending equals income":  Y + WALRAS = Y

fix CPI
closure factors[f in factor] mobile "full employment":  fix FS[f]
closure factors[f in factor] unemployed "a fixed real wage":  fix W[f]
default factors[f in factor] mobile

table output[s in sector] "Output" chart:  percent "Volume" = Q[s]  percent "Price" = P[s]
</model>
 <sets/>
 <calibration>
  <values name="P">1 1</values>
  <values name="W">1 1</values>
  <values name="CPI">1</values>
  <values name="Q">40 60</values>
  <values name="FD">30 20 10 40</values>
  <values name="FS">50 50</values>
  <values name="Y">100</values>
  <values name="WALRAS">0</values>
 </calibration>
 <results scenarios="4" shard="1" shards="1" fingerprint="c634907fb79c3e1f">
  <scenario number="1" name="parts">
   <closure>factors labour, capital: mobile (full employment)</closure>
   <shock>FS[labour] *= 1.1 (factor supply)</shock>
   <shock>CPI = 2 (consumer prices)</shock>
   <check>all 12 equations hold, to 1e-14</check>
   <check>Walras' law holds: every account of the implied SAM balances, to 4e-16</check>
   <check>no price or quantity has turned negative</check>
   <values name="P">1.9525396247394708 2.0316402501736861</values>
   <values name="W">1.9065653018319051 2.0972218320150953</values>
   <values name="CPI">2</values>
   <values name="Q">42.963979945757671 61.936806927382044</values>
   <values name="FD">33.000000000000007 22 10.000000000000004 40.000000000000014</values>
   <values name="FS">55.000000000000007 50</values>
   <values name="Y">209.72218320150955</values>
   <values name="WALRAS">1.4938725515594041e-14</values>
   <contribution name="work">
    <values name="P">-0.035390380254681789 0.023593586836454527</values>
    <values name="W">-0.069549475795572108 0.072690427701301519</values>
    <values name="Q">2.9639799457576661 1.9368069273820279</values>
    <values name="FD">3.0000000000000044 2.0000000000000027 -9.78702183154107e-17 -1.5541716204092719e-16</values>
    <values name="FS">5.0000000000000071 0</values>
    <values name="Y">7.26904277013014</values>
    <values name="WALRAS">-1.4693671469271741e-14</values>
   </contribution>
   <contribution name="prices">
    <values name="P">0.98793000499415162 1.0080466633372325</values>
    <values name="W">0.97611477762747545 1.0245314043137961</values>
    <values name="CPI">1</values>
    <values name="Q">-4.6719432545803514e-15 -1.3797619122252206e-15</values>
    <values name="FD">-3.3088542074450146e-15 -2.5789438489500464e-15 3.5894816274824593e-16 -4.33379095575515e-16</values>
    <values name="Y">102.45314043137942</values>
    <values name="WALRAS">-1.5096737030812076e-13</values>
   </contribution>
  </scenario>
  <scenario number="2" name="drawn">
   <closure>factors labour, capital: mobile (full employment)</closure>
   <shock>FS[labour] *= 1.1 (factor supply)</shock>
   <check>all 12 equations hold, to 1e-14</check>
   <check>Walras' law holds: every account of the implied SAM balances, to 4e-16</check>
   <check>no price or quantity has turned negative</check>
   <values name="P">0.97626981236973565 1.0158201250868431</values>
   <values name="W">0.95328265091595277 1.0486109160075476</values>
   <values name="Q">42.963979945757657 61.936806927382044</values>
   <values name="FD">32.999999999999993 21.999999999999993 10.000000000000002 40.000000000000014</values>
   <values name="FS">55.000000000000007 50</values>
   <values name="Y">104.86109160075479</values>
   <values name="WALRAS">2.0866020411183461e-15</values>
   <draws design="latin-hypercube" count="3">
    <amount>sigma</amount>
    <result>Volume, %[farms]</result>
    <result>Volume, %[mills]</result>
    <draw number="1">0.6888538583907603 8.2712249619886791 2.6118871806356836</draw>
    <draw number="2">1.1570009178622656 7.12699805942119 3.432348271481338</draw>
    <draw number="3">1.3147549002754528 6.9024395969132426 3.595203078336624</draw>
   </draws>
  </scenario>
  <scenario number="3" name="swept">
   <closure>factors labour, capital: mobile (full employment)</closure>
   <check>all 12 equations hold, to 1e-14</check>
   <check>Walras' law holds: every account of the implied SAM balances, to 0e+00</check>
   <check>no price or quantity has turned negative</check>
   <draws design="sweep" count="2">
    <amount>FS[labour]</amount>
    <result>Volume, %[farms]</result>
    <result>Volume, %[mills]</result>
    <draw number="1">1 0 0</draw>
    <draw number="2">2 68.1792830507429 25.992104989487309</draw>
   </draws>
  </scenario>
  <scenario number="4" name="failed" failure="the closure has 12 equations for 13 free variables; fix 1 more&#10;  left undetermined: P[farms], P[mills], W[labour], W[capital], CPI, Y&#10;  fix one of: CPI">
   <closure>factors labour, capital: mobile (full employment)</closure>
   <closure>overriding the above, free CPI (consumer prices)</closure>
  </scenario>
 </results>
</samkit>
