Table SAM(u,v)
     a    b   c
a         9   1
b    9        2
c    1    2
;
$onMulti
Parameter SAM / a.b 5, b.a 5 /;