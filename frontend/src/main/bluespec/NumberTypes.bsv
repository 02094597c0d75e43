// Numbers that wrap round, for use as indices.
package NumberTypes;

// An index of sz bits into a buffer of ln elements.
typedef struct { UInt#(sz) bix; } BuffIndex#(numeric type sz, numeric type ln) deriving (Bits, Eq);

function UInt#(sz) unwrapBI(BuffIndex#(sz, ln) x) = x.bix;

// The amounts must be less than ln.
function BuffIndex#(sz, ln) addBIUInt(BuffIndex#(sz, ln) x, UInt#(sz) amount);
   UInt#(sz) room = fromInteger(valueOf(ln) - 1) - x.bix;
   return BuffIndex { bix: amount > room ? amount + ~room : x.bix + amount };
endfunction

function BuffIndex#(sz, ln) sbtrctBIUInt(BuffIndex#(sz, ln) x, UInt#(sz) amount);
   UInt#(sz) difference = x.bix - amount;
   UInt#(sz) wrapped = difference - ~fromInteger(valueOf(ln) - 1);
   return BuffIndex { bix: amount > x.bix ? wrapped : difference };
endfunction

instance Literal#(BuffIndex#(sz, ln));
   function fromInteger(i) = BuffIndex { bix: fromInteger(i) };
   function inLiteralRange(target, i) = 0 <= i && i < valueOf(ln);
endinstance

instance Arith#(BuffIndex#(sz, ln));
   function \+ (x, y) = addBIUInt(x, y.bix);
   function \- (x, y) = sbtrctBIUInt(x, y.bix);
   function negate(x) = 0 - x;
   function \* (x, y) = primNoOperation("*", x);
endinstance

// A number of sz bits, of which those in use at one time lie within half the range.
typedef struct { UInt#(sz) n; } WrapNumber#(numeric type sz)
   deriving (Bits, Eq, Arith, Literal, Bounded);

// One number is behind another if the shorter way round leads up to it.
instance Ord#(WrapNumber#(sz));
   function \<= (x, y) = msb(y.n - x.n) == 0;
   function \< (x, y) = x <= y && x != y;
   function \> (x, y) = !(x <= y);
   function \>= (x, y) = !(x < y);
endinstance

function WrapNumber#(sz) wrap(UInt#(sz) x) = WrapNumber { n: x };
function UInt#(sz) unwrap(WrapNumber#(sz) x) = x.n;
function WrapNumber#(sz) addUInt(WrapNumber#(sz) x, UInt#(sz) amount) = wrap(x.n + amount);

instance PrimIndex#(BuffIndex#(sz, ln), sz);
   function isStaticIndex(index) = isStaticIndex(index.bix);
   function toStaticIndex(index) = toStaticIndex(index.bix);
   function toDynamicIndex(index) = pack(index.bix);
endinstance

instance PrimIndex#(WrapNumber#(sz), sz);
   function isStaticIndex(index) = isStaticIndex(index.n);
   function toStaticIndex(index) = toStaticIndex(index.n);
   function toDynamicIndex(index) = pack(index.n);
endinstance

endpackage
