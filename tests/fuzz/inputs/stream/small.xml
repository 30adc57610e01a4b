<?xml version="1.0" encoding="UTF-8"?>
<samkit version="1">
 <history>
  <command>sam-read</command>
 </history>
 <accounts>
  <account name="a"/>
  <account name="b"/>
 </accounts>
 <cells>
  <cell row="a" column="b" value="1"/>
  <cell row="b" column="a" value="1"/>
 </cells>
</samkit>
