$if not$if not set yatrec,cwatsal,acrops,Interme=new
