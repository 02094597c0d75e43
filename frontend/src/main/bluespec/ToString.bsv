// Static values as text, for messages during elaboration.
package ToString;

import Vector::*;

export ToString(..), listToString;

typeclass ToString#(type a);
   function String toString(a x);
endtypeclass

// Each element is followed by a space.
function String listToString(List#(a) xs) provisos (ToString#(a));
   function String prepend(a x, String rest) = toString(x) + " " + rest;
   return primListFoldr(prepend, "", xs);
endfunction

instance ToString#(Integer);
   function toString(x) = integerToString(x);
endinstance

instance ToString#(String);
   function toString(x) = x;
endinstance

instance ToString#(List#(a)) provisos (ToString#(a));
   function toString(xs) = "<List " + listToString(xs) + ">";
endinstance

instance ToString#(Vector#(n, a)) provisos (ToString#(a));
   function toString(v) = "<V " + listToString(toList(v)) + ">";
endinstance

instance ToString#(Array#(a)) provisos (ToString#(a));
   function toString(xs) = "<PA " + listToString(primArrayToList(xs)) + ">";
endinstance

instance ToString#(Tuple2#(a, b)) provisos (ToString#(a), ToString#(b));
   function toString(t) = "(" + toString(t.fst) + ", " + toString(t.snd) + ")";
endinstance

instance ToString#(Tuple3#(a, b, c)) provisos (ToString#(a), ToString#(b), ToString#(c));
   function toString(t) =
      "(" + toString(t.fst) + ", " + toString(t.snd.fst) + ", " + toString(t.snd.snd) + ")";
endinstance

endpackage
