$inlineCom { }
$onNestCom
Table SAM(u,v)
     a    b   c
a {{é}}   5   1
b    5        2
c    1    2
;
