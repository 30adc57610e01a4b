$if not set y $set y New
$ifThen %y%==new
Table SAM(u,v)
     a    b   c
a         9   1
b    9        2
c    1    2
;
$elseIfI '%y%' == NEW
$ifThen set z
Table SAM(u,v)
     a    b   c
a         9   1
b    9        2
c    1    2
;
$endIf
Table SAM(u,v)
     a    b   c
a         5   1
b    5        2
c    1    2
;
$else
Table SAM(u,v)
     a    b   c
a         9   1
b    9        2
c    1    2
;
$endIf