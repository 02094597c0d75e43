// Resizing bit vectors without provisos that relate the two sizes.
package BUtils;

import Vector::*;

export LBit, LUInt, getSizeOf, zExtend, sExtend, cExtend, zExtendLSB, cExtendLSB;
export duplicate, grab_left, reverse_bytes, getIndex, dummyAction;

// Wide enough to hold n itself.
typedef Bit#(TLog#(TAdd#(n, 1))) LBit#(numeric type n);
typedef UInt#(TLog#(TAdd#(n, 1))) LUInt#(numeric type n);

function Integer getSizeOf(a value) provisos (Bits#(a, n)) = valueOf(n);

// These extend or truncate, as the sizes require, at the most significant end.

function Bit#(m) zExtend(Bit#(n) value) = truncate(Bit#(TAdd#(m, n))'(zeroExtend(value)));
function Bit#(m) sExtend(Bit#(n) value) = truncate(Bit#(TAdd#(m, n))'(signExtend(value)));
function a cExtend(b value) provisos (Bits#(a, m), Bits#(b, n)) = unpack(zExtend(pack(value)));

// And these at the least significant end.

function Bit#(m) zExtendLSB(Bit#(n) value) = truncateLSB({value, Bit#(m)'(0)});

function a cExtendLSB(b value) provisos (Bits#(a, m), Bits#(b, n)) =
   unpack(zExtendLSB(pack(value)));

function a grab_left(b value) provisos (Bits#(a, m), Bits#(b, n), Add#(k, m, n)) =
   cExtendLSB(value);

// As many copies of the value as fill the result.
function Bit#(m) duplicate(Bit#(n) value) provisos (Mul#(n, copies, m)) =
   pack(Vector#(copies, Bit#(n))'(replicate(value)));

function a reverse_bytes(a value) provisos (Bits#(a, n), Add#(8, rest, n));
   Vector#(TDiv#(n, 8), Bit#(8)) bytes = cExtend(value);
   return cExtend(reverse(bytes));
endfunction

// The position of the last flag that is set, or zero if none is.
function Bit#(k) getIndex(Vector#(n, Bool) flags) provisos (Log#(n, k));
   Bit#(k) index = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      if (flags[i]) index = fromInteger(i);
   return index;
endfunction

// Does nothing, but keeps a rule from being removed as empty.
Action dummyAction = $write("");

endpackage
