Bool origin = True;
