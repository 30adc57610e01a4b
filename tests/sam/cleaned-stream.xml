<?xml version="1.0" encoding="UTF-8"?>
<samkit version="1">
 <history>
  <command>sam-clean ./sam.csv --accounts ./accounts.yaml --for stage</command>
 </history>
 <accounts>
  <account name="activity" role="activity"/>
  <account name="commodity" role="commodity"/>
  <account name="labour" role="labour"/>
  <account name="household" role="household"/>
  <account name="savings" role="savings"/>
  <account name="sales-tax" role="sales-tax"/>
  <account name="government" role="government"/>
  <account name="world" role="world"/>
 </accounts>
 <cells>
  <cell row="activity" column="commodity" value="200"/>
  <cell row="commodity" column="activity" value="70"/>
  <cell row="commodity" column="household" value="105"/>
  <cell row="commodity" column="savings" value="46"/>
  <cell row="commodity" column="government" value="7"/>
  <cell row="commodity" column="world" value="41"/>
  <cell row="labour" column="activity" value="130"/>
  <cell row="household" column="labour" value="130"/>
  <cell row="household" column="government" value="10"/>
  <cell row="savings" column="household" value="35"/>
  <cell row="savings" column="world" value="11"/>
  <cell row="sales-tax" column="commodity" value="17"/>
  <cell row="government" column="sales-tax" value="17"/>
  <cell row="world" column="commodity" value="52"/>
 </cells>
 <cleaning>
  <move step="net-government" aggregate="government spending" before="47" after="17"/>
  <move step="net-government" aggregate="government revenue" before="47" after="17"/>
  <rewritten kind="transfers" step="net-government" receiver="household" payer="government" change="-30"/>
  <rewritten kind="transfers" step="net-government" receiver="government" payer="household" change="-30"/>
  <former-account name="activity" role="activity"/>
  <former-account name="commodity" role="commodity"/>
  <former-account name="labour" role="labour"/>
  <former-account name="household" role="household"/>
  <former-account name="savings" role="savings"/>
  <former-account name="sales-tax" role="sales-tax"/>
  <former-account name="government" role="government"/>
  <former-account name="world" role="world"/>
  <former-cells count="2">3 6 40 6 3 30</former-cells>
 </cleaning>
</samkit>
