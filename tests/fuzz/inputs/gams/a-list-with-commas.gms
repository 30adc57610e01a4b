Parameter SAM(u,v) /
$ondelim
a,b,5
b,a,5
a,c,1
c,a,1
b,c,2
c,b,2
$offdelim
/;