// Mapping with effects over any kind of container.
package Traversable;

import Foldable::*;
import ListN::*;
import Vector::*;

export Traversable(..);

// An instance defines traverse or sequenceA.
typeclass Traversable#(type t) provisos (Functor#(t), Foldable#(t));
   function m#(t#(b)) traverse(function m#(b) f(a x), t#(a) xs) provisos (Applicative#(m)) =
      sequenceA(fmap(f, xs));

   function m#(t#(a)) sequenceA(t#(m#(a)) steps) provisos (Applicative#(m)) = traverse(id, steps);
   function m#(t#(b)) mapM(function m#(b) f(a x), t#(a) xs) provisos (Monad#(m)) = traverse(f, xs);
   function m#(t#(a)) \sequence (t#(m#(a)) steps) provisos (Monad#(m)) = sequenceA(steps);
endtypeclass

instance Traversable#(List);
   function sequenceA(steps) = primListFoldr(liftA2(primCons), \pure (primNil), steps);
endinstance

instance Traversable#(Maybe);
   function sequenceA(held) =
      held matches tagged Valid .step ? fmap(primValidIf(True), step) : \pure (tagged Invalid);
endinstance

instance Traversable#(Vector#(n));
   function sequenceA(steps) = fmap(Vector::toVector, sequenceA(Vector::toList(steps)));
endinstance

instance Traversable#(ListN#(n));
   function sequenceA(steps) = fmap(toListN, sequenceA(ListN::toList(steps)));
endinstance

endpackage
