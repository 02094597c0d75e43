// A vector whose elements have Verilog ports of their own at a synthesis boundary.
package SplitVector;

import CShow::*;
import Vector::*;
import SplitPorts::*;

export SplitVector(..), unSplitVector;

typedef union tagged { Vector#(n, a) SplitVector; } SplitVector#(numeric type n, type a)
   deriving (Eq, Bits, Bounded, DefaultValue);

function Vector#(n, a) unSplitVector(SplitVector#(n, a) v) = v.SplitVector;

instance SplitPorts#(SplitVector#(n, a), p) provisos (ShallowSplitPorts#(Vector#(n, a), p));
   function splitPorts(v) = shallowSplitPorts(v.SplitVector);
   function unsplitPorts(ports) = tagged SplitVector shallowUnsplitPorts(ports);
   function portNames(witness, base) = shallowSplitPortNames(witness.SplitVector, base);
endinstance

instance FShow#(SplitVector#(n, a)) provisos (FShow#(a));
   function fshow(v) = fshow(v.SplitVector);
endinstance

instance CShow#(SplitVector#(n, a)) provisos (CShow#(Vector#(n, a)));
   function cshow(v) = cshow(v.SplitVector);
endinstance

instance PrimSelectable#(SplitVector#(n, a), a);
   function primSelectFn(at, v, index) = primSelectFn(at, v.SplitVector, index);
endinstance

instance PrimUpdateable#(SplitVector#(n, a), a);
   function primUpdateFn(at, v, index, x) =
      tagged SplitVector primUpdateFn(at, v.SplitVector, index, x);
endinstance

instance Functor#(SplitVector#(n));
   function fmap(f, v) = tagged SplitVector map(f, v.SplitVector);
endinstance

instance Applicative#(SplitVector#(n));
   function \pure (x) = tagged SplitVector replicate(x);
   function liftA2(f, v, w) = tagged SplitVector zipWith(f, v.SplitVector, w.SplitVector);
endinstance

endpackage
