// lst(a, b, c): the list of any number of arguments.
package BuildList;

import List::*;

export BuildList, lst;

// r is what remains after some elements have been given: the list, or a function of the next one.
typeclass BuildList#(type a, type r) dependencies (r determines a);
   function r buildList(List#(a) reversed);
endtypeclass

instance BuildList#(a, List#(a));
   function buildList(reversed) = reverse(reversed);
endinstance

instance BuildList#(a, function r f(a x)) provisos (BuildList#(a, r));
   function buildList(reversed, x) = buildList(cons(x, reversed));
endinstance

function r lst() provisos (BuildList#(a, r));
   List#(a) none = nil;
   return buildList(none);
endfunction

endpackage
