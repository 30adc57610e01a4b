Parameter SAM(u,v) /a.a 4/;
$onMultiR
Table SAM(u,v)
     a    b   c
a         5   1
b    5        2
c    1    2
;
