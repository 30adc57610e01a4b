Sets u 'all; of them' /a 'x/y', b, c, d/, t /1*3/
  w(u) /a/
Alias (u,v), (w,ww)
Table SAM(u,v)
     a    b   c
a         5   1
b    5        2
c    1    2
;
