// mkStub provides an interface that does nothing.
package DummyDriver;

import Vector::*;

export DummyDriver(..);

typeclass DummyDriver#(type ifc);
   module mkStub(ifc);
endtypeclass

instance DummyDriver#(Vector#(n, ifc)) provisos (DummyDriver#(ifc));
   function mkStub = replicateM(mkStub);
endinstance

endpackage
