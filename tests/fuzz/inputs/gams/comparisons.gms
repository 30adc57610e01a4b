Table SAM(u,v)
     a    b   c
a         5   1
b    5        2
c    1    2
;
x(u,v)$(SAM(u,v) = 0) = 1; if(SAM('a','b') = 5, y = 1);
eq(u).. SAM(u,u) =e= 1;