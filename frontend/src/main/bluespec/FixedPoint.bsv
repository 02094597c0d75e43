// Signed numbers with isize bits before the binary point and fsize after it.
package FixedPoint;

import Real :: *;

export FixedPoint(..), RoundMode(..);
export epsilon, fxptGetInt, fxptGetFrac, fromInt, fromUInt, fromRational;
export fxptAdd, fxptSub, fxptMult, fxptQuot, fxptWrite;
export fxptTruncate, fxptTruncateSat, fxptTruncateRound, fxptTruncateRoundSat;
export fxptSignExtend, fxptZeroExtend, _toInternal, _fromInternal;

typedef struct {
   Bit#(isize) i;
   Bit#(fsize) f;
} FixedPoint#(numeric type isize, numeric type fsize) deriving (Bits, Eq);

// The first five round to the nearest value, and differ in where a tie goes.
typedef enum {
   Rnd_Plus_Inf,
   Rnd_Zero,
   Rnd_Minus_Inf,
   Rnd_Inf,
   Rnd_Conv,
   Rnd_Truncate,
   Rnd_Truncate_Zero
} RoundMode deriving (Bits, Eq);

// The number of epsilons in x, and back.
function Int#(TAdd#(i, f)) units(FixedPoint#(i, f) x) = unpack(pack(x));
function FixedPoint#(i, f) fromUnits(Int#(TAdd#(i, f)) n) = unpack(pack(n));

function Int#(n) _toInternal(FixedPoint#(i, f) x) provisos (Add#(i, f, n)) = units(x);
function FixedPoint#(i, f) _fromInternal(Int#(n) x) provisos (Add#(i, f, n)) = fromUnits(x);

// Extends the sign of x, or drops its high bits.
function Int#(m) resize(Int#(n) x);
   Int#(TAdd#(m, n)) wide = signExtend(x);
   return truncate(wide);
endfunction

// Drops low bits of the fraction or adds zeros, and wraps or extends the integer part.
function FixedPoint#(ri, rf) reshape(FixedPoint#(ai, af) x);
   Int#(ri) whole = resize(fxptGetInt(x));
   Bit#(rf) padding = 0;
   return FixedPoint {i: pack(whole), f: truncateLSB({x.f, padding})};
endfunction

function FixedPoint#(i, f) epsilon() = unpack(1);

function Int#(i) fxptGetInt(FixedPoint#(i, f) x) = unpack(x.i);
function UInt#(f) fxptGetFrac(FixedPoint#(i, f) x) = unpack(x.f);

function FixedPoint#(ri, rf) fromInt(Int#(n) x) provisos (Add#(n, spare, ri)) =
   FixedPoint {i: signExtend(pack(x)), f: 0};

function FixedPoint#(ri, rf) fromUInt(UInt#(n) x) provisos (Add#(n, 1, n1), Add#(n1, spare, ri)) =
   FixedPoint {i: zeroExtend(pack(x)), f: 0};

function FixedPoint#(i, f) fromRational(Integer numerator, Integer denominator) =
   fromUnits(fromInteger(div(numerator * 2 ** valueOf(f), denominator)));

function FixedPoint#(ri, rf) fxptAdd(FixedPoint#(ai, af) a, FixedPoint#(bi, bf) b)
   provisos (Max#(ai, bi, wider), Add#(1, wider, ri), Max#(af, bf, rf)) = reshape(a) + reshape(b);

function FixedPoint#(ri, rf) fxptSub(FixedPoint#(ai, af) a, FixedPoint#(bi, bf) b)
   provisos (Max#(ai, bi, wider), Add#(1, wider, ri), Max#(af, bf, rf)) = reshape(a) - reshape(b);

function FixedPoint#(ri, rf) fxptMult(FixedPoint#(ai, af) a, FixedPoint#(bi, bf) b)
   provisos (Add#(ai, bi, ri), Add#(af, bf, rf)) = fromUnits(signedMul(units(a), units(b)));

// Rounds towards zero.
function FixedPoint#(ri, rf) fxptQuot(FixedPoint#(ai, af) a, FixedPoint#(bi, bf) b)
   provisos (Add#(ai, 1, ai1), Add#(ai1, bf, ri), Add#(af, finer, rf));
   FixedPoint#(ai1, TAdd#(bf, rf)) dividend = reshape(a);
   return fromUnits(signedQuot(units(dividend), units(b)));
endfunction

function FixedPoint#(ri, rf) fxptTruncate(FixedPoint#(ai, af) x)
   provisos (Add#(idrop, ri, ai), Add#(fdrop, rf, af)) = reshape(x);

function FixedPoint#(ri, rf) fxptSignExtend(FixedPoint#(ai, af) x)
   provisos (Add#(imore, ai, ri), Add#(fmore, af, rf)) = reshape(x);

function FixedPoint#(ri, rf) fxptZeroExtend(FixedPoint#(ai, af) x)
   provisos (Add#(imore, ai, ri), Add#(fmore, af, rf));
   FixedPoint#(ri, af) unsignedWhole = FixedPoint {i: zeroExtend(x.i), f: x.f};
   return reshape(unsignedWhole);
endfunction

// Drops low bits of the fraction, and makes what is left fit as the mode says.
function FixedPoint#(ri, rf) saturate(SaturationMode mode, FixedPoint#(ai, af) x);
   FixedPoint#(ri, rf) wrapped = reshape(x);
   Bool fits = resize(fxptGetInt(wrapped)) == fxptGetInt(x);
   FixedPoint#(ri, rf) bound = x < 0 ? minBound : maxBound;
   case (mode)
      Sat_Wrap: return wrapped;
      Sat_Bound: return fits ? wrapped : bound;
      Sat_Zero: return fits ? wrapped : 0;
      Sat_Symmetric: return fits && wrapped != minBound ? wrapped : x < 0 ? -maxBound : maxBound;
   endcase
endfunction

// Rounds to a shorter fraction. The result has one more integer bit, for the carry.
function FixedPoint#(TAdd#(ai, 1), rf) rounded(RoundMode mode, FixedPoint#(ai, af) x)
   provisos (Add#(rf, fdrop, af));
   FixedPoint#(TAdd#(ai, 1), rf) below = reshape(x);
   Bit#(fdrop) dropped = truncate(x.f);
   Bool halfOrMore = valueOf(fdrop) > 0 && msb(dropped) == 1;
   Bool pastHalf = dropped << 1 != 0;
   Bool up =
      case (mode)
         Rnd_Plus_Inf: halfOrMore;
         Rnd_Zero: (halfOrMore && (pastHalf || x < 0));
         Rnd_Minus_Inf: (halfOrMore && pastHalf);
         Rnd_Inf: (halfOrMore && (pastHalf || x >= 0));
         Rnd_Conv: (halfOrMore && (pastHalf || lsb(below) == 1));
         Rnd_Truncate: False;
         Rnd_Truncate_Zero: (x < 0 && dropped != 0);
      endcase;
   return below + (up ? epsilon : 0);
endfunction

function FixedPoint#(ri, rf) fxptTruncateSat(SaturationMode smode, FixedPoint#(ai, af) x)
   provisos (Add#(ri, idrop, ai), Add#(rf, fdrop, af)) = saturate(smode, x);

function FixedPoint#(ri, rf) fxptTruncateRound(RoundMode rmode, FixedPoint#(ai, af) x)
   provisos (Add#(ri, idrop, ai), Add#(rf, fdrop, af)) = fxptTruncateRoundSat(rmode, Sat_Wrap, x);

function FixedPoint#(ri, rf) fxptTruncateRoundSat(RoundMode rmode, SaturationMode smode,
                                                  FixedPoint#(ai, af) x)
   provisos (Add#(ri, idrop, ai), Add#(rf, fdrop, af));
   FixedPoint#(TAdd#(ai, 1), rf) near = rounded(rmode, x);
   return saturate(smode, near);
endfunction

// Writes x in decimal, with the first so many digits of its fraction.
function Action fxptWrite(Integer digits, FixedPoint#(i, f) x) =
   action
      if (digits < 0 || digits > 10) error("fxptWrite shows from 0 to 10 digits of the fraction");
      FixedPoint#(i, f) magnitude = abs(x);
      if (x < 0) $write("-");
      $write("%0d.", magnitude.i);
      Bit#(f) rest = magnitude.f;
      for (Integer place = 0; place < digits; place = place + 1) begin
         Bit#(TAdd#(4, f)) tenfold = zeroExtend(rest) * 10;
         Bit#(4) digit = truncateLSB(tenfold);
         $write("%0d", digit);
         rest = truncate(tenfold);
      end
   endaction;

instance Literal#(FixedPoint#(i, f));
   function fromInteger(n) = FixedPoint {i: pack(Int#(i)'(fromInteger(n))), f: 0};
   function inLiteralRange(x, n) = inLiteralRange(fxptGetInt(x), n);
endinstance

// A positive number is rounded down and a negative one to the nearest, as designs expect. What is
// out of range becomes the nearer bound.
instance RealLiteral#(FixedPoint#(i, f));
   function fromReal(x);
      match {.*, .fraction, .exponent} = decodeReal(x);
      Integer shift = exponent + valueOf(f) + 1;
      Integer halves = shift >= 0 ? fraction * 2 ** shift : div(fraction, 2 ** -shift);
      Integer exact = div(fraction < 0 ? halves + 1 : halves, 2);
      Integer limit = 2 ** (valueOf(i) + valueOf(f) - 1);
      return fromUnits(fromInteger(max(-limit, min(exact, limit - 1))));
   endfunction
endinstance

instance Bounded#(FixedPoint#(i, f));
   minBound = fromUnits(minBound);
   maxBound = fromUnits(maxBound);
endinstance

instance Ord#(FixedPoint#(i, f));
   function \< (x, y) = units(x) < units(y);
   function \<= (x, y) = units(x) <= units(y);
   function \> (x, y) = units(x) > units(y);
   function \>= (x, y) = units(x) >= units(y);
endinstance

instance Arith#(FixedPoint#(i, f));
   function \+ (x, y) = fromUnits(units(x) + units(y));
   function \- (x, y) = fromUnits(units(x) - units(y));
   function negate(x) = fromUnits(-units(x));
   function \* (x, y) = fxptTruncateRoundSat(Rnd_Zero, Sat_Bound, fxptMult(x, y));
   function abs(x) = fromUnits(abs(units(x)));
   function signum(x) = x < 0 ? -1 : x == 0 ? 0 : 1;

   function \/ (x, y);
      FixedPoint#(TAdd#(TAdd#(i, 1), f), TAdd#(f, 2)) quotient = fxptQuot(x, y);
      return fxptTruncateRoundSat(Rnd_Zero, Sat_Bound, quotient);
   endfunction
endinstance

instance SaturatingArith#(FixedPoint#(i, f));
   function satPlus(mode, x, y) = saturate(mode, fxptAdd(x, y));
   function satMinus(mode, x, y) = saturate(mode, fxptSub(x, y));
endinstance

instance Bitwise#(FixedPoint#(i, f));
   function \<< (x, amount) = fromUnits(units(x) << amount);
   function \>> (x, amount) = fromUnits(units(x) >> amount);
   function msb(x) = msb(pack(x));
   function lsb(x) = lsb(pack(x));
   function \& (x, y) = primNoOperation("&", x);
   function \| (x, y) = primNoOperation("|", x);
   function \^ (x, y) = primNoOperation("^", x);
   function \~^ (x, y) = primNoOperation("~^", x);
   function \^~ (x, y) = primNoOperation("^~", x);
   function invert(x) = primNoOperation("~", x);
endinstance

instance FShow#(FixedPoint#(i, f));
   function fshow(x) = $format("<FP %b.%b>", x.i, x.f);
endinstance

endpackage
