//// Rearranged
function Bit#(TAdd#(b, a)) swap(Bit#(TAdd#(a, b)) x, Bit#(a) first) = x;
function Bit#(TMul#(2, n)) double(Bit#(n) x) = {x, x};
function Bit#(n) exponent(Bit#(TLog#(TExp#(n))) x) = x;

//// Transitive
function Bit#(c) widen(Bit#(a) x, Bit#(b) between) provisos (Add#(a, p, b), Add#(b, q, c)) = zeroExtend(x);

//// WidestFits
function Bit#(m) either(Bit#(a) x, Bit#(b) y) provisos (Max#(a, b, m)) = zeroExtend(x) | zeroExtend(y);

//// SameWidthTwice
function Bit#(m) repack(t x) provisos (Bits#(t, n), Bits#(t, m)) = pack(x);

//// AliasNamesAType
function Bool negative(t x) provisos (Alias#(t, Int#(8))) = x < 0;

//// NotImplied
function Bit#(n) low(Bit#(m) x) provisos (Add#(m, k, n)) = truncate(x); // error: T0065

//// OnlyAssumable
function Bool narrow(Bit#(n) x) provisos (Add#(n, 4, k), Add#(k, j, n)) = True;
function Bool caller(Bit#(n) x) = narrow(x); // error: T0030

//// NegativeWidth
typedef struct { t value; Bit#(TSub#(4, SizeOf#(t))) padding; } Padded#(type t) deriving (Bits);
Integer size = valueOf(SizeOf#(Padded#(Bit#(5)))); // error: T0032
