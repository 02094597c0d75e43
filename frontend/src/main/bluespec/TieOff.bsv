// mkTieOff drives an interface that a design has no use for.
package TieOff;

import Vector::*;

export TieOff(..);

typeclass TieOff#(type t);
   module mkTieOff#(t ifc)(Empty);
endtypeclass

instance TieOff#(Vector#(n, t)) provisos (TieOff#(t));
   module mkTieOff#(Vector#(n, t) ifcs)(Empty);
      mapM_(mkTieOff, ifcs);
   endmodule
endinstance

endpackage
