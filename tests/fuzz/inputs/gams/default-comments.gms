$onEolCom onInline
Table SAM(u,v) !! ;
     a    b   c
a         5   1
b    5        2
c    1    2
/* d 1;
$exit
*/ ;