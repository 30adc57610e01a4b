$set v 5
Parameter SAM(u,v) /
$if a==b
a.a 3
$if a==b b.b 3
a.b %v%, b.a %v%
a.c 1, c.a 1
b.c 2, c.b 2/;