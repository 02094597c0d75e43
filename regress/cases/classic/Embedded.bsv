// A Classic declaration inside a BSV package.
(* bluespec_classic_def = "class Halve a where {\
   halve :: a -> a }" *)
instance Halve#(Integer);
   function halve(n) = div(n, 2);
endinstance

Integer four = halve(8);
