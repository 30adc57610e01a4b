Table SAM(u,v)
	a	b
a		5
b	5
c	1	2
* a comment;
  +  c
a    1
b    2 ;