// Functions of real numbers, which exist only at compile time.
package Real;

export pi, sin, cos, tan, sinh, cosh, tanh, asin, acos, atan, asinh, acosh, atanh, atan2;
export pow, sqrt, trunc, round, ceil, floor;
export isInfinite, isNegativeZero, splitReal, decodeReal, realToDigits;

Real pi = 3.141592653589793;

function Real sin(Real x) = primRealFunction("sin", x);
function Real cos(Real x) = primRealFunction("cos", x);
function Real tan(Real x) = primRealFunction("tan", x);
function Real sinh(Real x) = primRealFunction("sinh", x);
function Real cosh(Real x) = primRealFunction("cosh", x);
function Real tanh(Real x) = primRealFunction("tanh", x);
function Real asin(Real x) = primRealFunction("asin", x);
function Real acos(Real x) = primRealFunction("acos", x);
function Real atan(Real x) = primRealFunction("atan", x);
function Real asinh(Real x) = primRealFunction("asinh", x);
function Real acosh(Real x) = primRealFunction("acosh", x);
function Real atanh(Real x) = primRealFunction("atanh", x);
function Real atan2(Real y, Real x) = primRealAtan2(y, x);
function Real pow(Real x, Real y) = x ** y;
function Real sqrt(Real x) = primRealFunction("sqrt", x);

function Bool isInfinite(Real x) = primRealToBits(x)[62:52] == '1;
function Bool isNegativeZero(Real x) = primRealToBits(x) == 1 << 63;

// Whether x is positive, and the integers f and e for which x is f * 2 ** e. The magnitude of f has
// exactly 53 bits, unless x is zero.
function Tuple3#(Bool, Integer, Integer) decodeReal(Real x);
   Bit#(64) bits = primRealToBits(x);
   Integer biased = primBitToInteger(bits[62:52]);
   Integer stored = primBitToInteger(bits[51:0]);
   Integer lacking = biased == 0 ? 53 - log2(stored + 1) : 0;
   Integer magnitude = biased == 0 ? stored * 2 ** lacking : stored + 2 ** 52;
   Bool positive = bits[63] == 0;
   return x == 0 ? tuple3(positive, 0, 0)
                 : tuple3(positive, positive ? magnitude : -magnitude,
                          max(biased, 1) - 1075 - lacking);
endfunction

// The exact value of x as a numerator and a denominator.
function Tuple2#(Integer, Integer) ratio(Real x);
   match {.*, .fraction, .exponent} = decodeReal(x);
   return exponent < 0 ? tuple2(fraction, 2 ** -exponent) : tuple2(fraction * 2 ** exponent, 1);
endfunction

function Integer trunc(Real x) = uncurry(quot, ratio(x));
function Integer floor(Real x) = uncurry(div, ratio(x));
function Integer ceil(Real x) = -floor(-x);

// A half goes away from zero.
function Integer round(Real x);
   match {.numerator, .denominator} = ratio(x);
   return quot(2 * numerator + signum(numerator) * denominator, 2 * denominator);
endfunction

function Tuple2#(Integer, Real) splitReal(Real x) =
   tuple2(trunc(x), isInfinite(x) ? 0 : x - fromInteger(trunc(x)));

// The fewest digits that tell x from its neighbours, and e such that |x| is 0.digits * base ** e.
function Tuple2#(List#(Integer), Integer) realToDigits(Integer base, Real x);
   match {.*, .fraction, .exponent} = decodeReal(abs(x));
   // The magnitude is value / scale; the midpoints to its neighbours are above and below it by these.
   Integer unit = max(exponent, -1074);
   Integer step = 2 ** max(unit, 0);
   Integer value = 4 * step * div(fraction, 2 ** (unit - exponent));
   Integer scale = 4 * 2 ** max(-unit, 0);
   Integer above = 2 * step;
   Integer below = fraction == 2 ** 52 && exponent > -1074 ? step : above;

   Integer place = 0;
   while (value + above > scale * base ** place) place = place + 1;
   scale = scale * base ** place;
   while (x != 0 && place <= 0 && (value + above) * base <= scale) begin
      value = value * base;
      above = above * base;
      below = below * base;
      place = place - 1;
   end

   function List#(Integer) digits(Integer rest, Integer up, Integer down);
      Integer digit = div(rest * base, scale);
      Integer left = mod(rest * base, scale);
      Bool mayStop = left < down * base;
      Bool mayRoundUp = left + up * base > scale;
      Bool roundsUp = mayRoundUp && (!mayStop || 2 * left >= scale);
      return mayStop || mayRoundUp ? Cons(roundsUp ? digit + 1 : digit, Nil)
                                   : Cons(digit, digits(left, up * base, down * base));
   endfunction

   if (base < 2) return error("realToDigits needs a base of at least 2");
   else if (x == 0) return tuple2(Cons(0, Nil), 0);
   else return tuple2(digits(value, above, below), place);
endfunction

endpackage
