Table SAM(u,v)
  $$onDelim
"dummy",a,b,c
a,,5,1
b,5,,2
c,1,2,
;