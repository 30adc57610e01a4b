Set ac accounts /
  'a'
  'b'
/;

Parameter SAM(ac,ac) payments from the second account to the first /
  'a'.'b' 1
  'b'.'a' 1
/;
