// Numbers below n in one-hot form.
package OInt;

import Vector::*;

export OInt, toOInt, fromOInt, select;

typedef struct { Bit#(n) hot; } OInt#(numeric type n) deriving (Eq, Bits, Ord);

instance Literal#(OInt#(n));
   function fromInteger(i);
      OInt#(n) refused =
         error(integerToString(i) + " is not an OInt#(" + integerToString(valueOf(n)) + ")");
      return i < 0 ? refused : (valueOf(n) <= i ? refused : OInt { hot: fromInteger(2 ** i) });
   endfunction
   function inLiteralRange(target, i) = 0 <= i && i < valueOf(n);
endinstance

instance PrimIndex#(OInt#(n), k) provisos (Log#(n, k));
   function isStaticIndex(index) = isStaticIndex(fromOInt(index));
   function toStaticIndex(index) = toStaticIndex(fromOInt(index));
   function toDynamicIndex(index) = fromOInt(index);
endinstance

instance PrimSelectable#(OInt#(n), Bool);
   function primSelectFn(at, number, index) = primSelectFn(at, number.hot, index) == 1;
endinstance

instance Bounded#(OInt#(n));
   minBound = 0;
   maxBound = fromInteger(valueOf(n) - 1);
endinstance

function OInt#(n) toOInt(Bit#(k) number) provisos (Log#(n, k));
   function Bool isHot(Integer i) = number == fromInteger(i);
   return OInt { hot: pack(Vector#(n, Bool)'(genWith(isHot))) };
endfunction

function Bit#(k) fromOInt(OInt#(n) number) provisos (Log#(n, k)) =
   select(genWith(fromInteger), number);

// An OR of the masked elements, with no priority among them.
function a select(Vector#(n, a) elements, OInt#(n) index) provisos (Bits#(a, width));
   function Bit#(width) masked(a element, Bool chosen) = chosen ? pack(element) : 0;
   return unpack(foldr(\| , 0, zipWith(masked, elements, unpack(index.hot))));
endfunction

endpackage
