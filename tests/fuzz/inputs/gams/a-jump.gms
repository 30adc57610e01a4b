$goto data
Table SAM(u,v)
     a    b   c
a         9   1
b    9        2
c    1    2
;
$label data
Table SAM(u,v)
     a    b   c
a         5   1
b    5        2
c    1    2
;
