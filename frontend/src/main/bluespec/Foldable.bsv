// Folds over any kind of container.
package Foldable;

import List::*;
import ListN::*;
import Vector::*;

export Foldable(..), Foldable1(..);

// An instance defines foldr or toList.
typeclass Foldable#(type t);
   function b foldr(function b f(a x, b y), b seed, t#(a) xs) = List::foldr(f, seed, toList(xs));
   function List#(a) toList(t#(a) xs) = foldr(List::cons, List::nil, xs);
   function b foldl(function b f(b y, a x), b seed, t#(a) xs) = List::foldl(f, seed, toList(xs));
   function Integer length(t#(a) xs) = List::length(toList(xs));
   function Bool \null (t#(a) xs) = isNull(toList(xs));
   function Bool elem(a x, t#(a) xs) provisos (Eq#(a)) = List::elem(x, toList(xs));

   function m#(b) foldlM(function m#(b) f(b y, a x), b seed, t#(a) xs) provisos (Monad#(m)) =
      List::foldlM(f, seed, toList(xs));

   function m#(b) foldrM(function m#(b) f(a x, b y), b seed, t#(a) xs) provisos (Monad#(m)) =
      List::foldrM(f, seed, toList(xs));

   function m#(void) traverse_(function m#(b) f(a x), t#(a) xs) provisos (Applicative#(m)) =
      foldr(compose(\*> , f), \pure (primUnit), xs);

   function m#(void) sequenceA_(t#(m#(a)) steps) provisos (Applicative#(m)) = traverse_(id, steps);
   function m#(void) mapM_(function m#(b) f(a x), t#(a) xs) provisos (Monad#(m)) = traverse_(f, xs);
   function m#(void) sequence_(t#(m#(a)) steps) provisos (Monad#(m)) = traverse_(id, steps);
endtypeclass

// Folds that need at least one element.
typeclass Foldable1#(type t) provisos (Foldable#(t));
   function a fold(function a f(a x, a y), t#(a) xs) = List::fold(f, toList(xs));
   function a foldr1(function a f(a x, a y), t#(a) xs) = List::foldr1(f, toList(xs));
   function a foldl1(function a f(a x, a y), t#(a) xs) = List::foldl1(f, toList(xs));

   function m#(a) foldM(function m#(a) f(a x, a y), t#(a) xs) provisos (Monad#(m)) =
      List::foldM(f, toList(xs));

   function m#(a) folduM(function m#(a) pair(a x, a y), function m#(a) single(a x), t#(a) xs)
      provisos (Monad#(m)) = List::folduM(pair, single, toList(xs));
endtypeclass

instance Foldable#(List);
   function toList(xs) = xs;
endinstance

instance Foldable#(Maybe);
   function toList(held) = held matches tagged Valid .x ? List::cons(x, List::nil) : List::nil;
endinstance

instance Foldable#(Array);
   function toList(xs) = primArrayToList(xs);
endinstance

instance Foldable#(Vector#(n));
   function toList(v) = Vector::toList(v);
endinstance

instance Foldable#(ListN#(n));
   function toList(v) = ListN::toList(v);
endinstance

instance Foldable1#(List);
endinstance

instance Foldable1#(Array);
endinstance

instance Foldable1#(Vector#(n)) provisos (Add#(1, rest, n));
endinstance

instance Foldable1#(ListN#(n)) provisos (Add#(1, rest, n));
endinstance

endpackage
