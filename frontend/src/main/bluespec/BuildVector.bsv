// vec(a, b, c): the vector of any number of arguments.
package BuildVector;

import Vector::*;

export BuildVector, vec;

// r is what remains after n elements have been given: the vector, or a function of the next one.
typeclass BuildVector#(type a, type r, numeric type n) dependencies (r determines (a, n));
   function r buildVector(Vector#(n, a) reversed);
endtypeclass

instance BuildVector#(a, Vector#(n, a), n);
   function buildVector(reversed) = reverse(reversed);
endinstance

instance BuildVector#(a, function r f(a x), n) provisos (BuildVector#(a, r, n1), Add#(1, n, n1));
   function buildVector(reversed, x) = buildVector(cons(x, reversed));
endinstance

function r vec() provisos (BuildVector#(a, r, 0));
   Vector#(0, a) none = nil;
   return buildVector(none);
endfunction

endpackage
