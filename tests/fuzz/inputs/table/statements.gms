* A comment
$ontext
x
$offtext
Table SAM(i,j) flows
      a     b
a           2
b     2   eps
+     c
a     1
;
Parameter P(i,j) /
 "a".b 1, b.a = 1
/;
