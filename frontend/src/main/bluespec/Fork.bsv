// Copies of a value, for a signal that fans out widely. Synthesis decides how to buffer them.
package Fork;

import List::*;
import Vector::*;

export \fork , forkL, forkLN;

function Tuple2#(a, a) \fork (a x) provisos (Bits#(a, n)) = tuple2(x, x);
function List#(a) forkL(Integer count, a x) provisos (Bits#(a, n)) = List::replicate(count, x);
function Vector#(count, a) forkLN(a x) provisos (Bits#(a, n)) = Vector::replicate(x);

endpackage
