Table SAM(*,*,*,*)
       I.a  I.b  J.c
I.a           5    1
I .b     5         2
J.c      1    2
;