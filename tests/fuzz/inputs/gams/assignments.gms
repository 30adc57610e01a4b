Set ac / a, b /; Parameter SAM(ac,ac);
SAM('a','b') = 5; SAM('b','a') = 5;
loop(ac, display ac; SAM('a','a') = 1;);
