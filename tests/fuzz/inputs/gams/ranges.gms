$eolCom //
Set s /x,y/; // sectors
Parameter SAM(u,v) /h08*h10.(x,y) 1, #s.h10*h08 1, p*q.p*q 2/, z(u);
$include more.inc
$load z
loop(u, SAM(u,u) = 0);
