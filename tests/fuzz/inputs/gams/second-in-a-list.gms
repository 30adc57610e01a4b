Parameters
  x(u) / a 2, b 3 /
  y /4/
  SAM (u, v)
 'text'
/
a.b 5, b.a 5
a.c 1, c.a 1
b.c 2, c.b 2
/
 z(u);