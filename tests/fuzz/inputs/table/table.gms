table s(i,j)
   a  b
a     1
b  1
;
