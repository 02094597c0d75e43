// sprintf: strings built during elaboration from C's format patterns.
package Printf;

import List::*;
import Real::*;

export sprintf, SPrintfType, PrintfArg;

typedef union tagged {
   Char Character;
   String Text;
   Real Fraction;
   // A negative number that has a width also has an unsigned form.
   struct { Integer value; Maybe#(Integer) width; } Whole;
} UPrintf;

typeclass PrintfArg#(type t);
   function UPrintf toUPrintf(t x);
endtypeclass

instance PrintfArg#(Char);
   function toUPrintf(x) = tagged Character x;
endinstance

instance PrintfArg#(String);
   function toUPrintf(x) = tagged Text x;
endinstance

instance PrintfArg#(Real);
   function toUPrintf(x) = tagged Fraction x;
endinstance

instance PrintfArg#(Integer);
   function toUPrintf(x) = tagged Whole { value: x, width: tagged Invalid };
endinstance

instance PrintfArg#(Bit#(n));
   function toUPrintf(x) = toUPrintf(primBitToInteger(x));
endinstance

instance PrintfArg#(UInt#(n));
   function toUPrintf(x) = toUPrintf(pack(x));
endinstance

instance PrintfArg#(Int#(n));
   function toUPrintf(x) =
      tagged Whole { value: primSignedBitToInteger(pack(x)), width: tagged Valid valueOf(n) };
endinstance

// t is what remains after some arguments have been given: the string, or a function of the next.
typeclass SPrintfType#(type t);
   function t spr(String pattern, List#(UPrintf) reversed);
endtypeclass

instance SPrintfType#(String);
   function spr(pattern, reversed) = format(stringToCharList(pattern), reverse(reversed));
endinstance

instance SPrintfType#(function r f(a x)) provisos (PrintfArg#(a), SPrintfType#(r));
   function spr(pattern, reversed, x) = spr(pattern, cons(toUPrintf(x), reversed));
endinstance

function r sprintf(String pattern) provisos (SPrintfType#(r)) = spr(pattern, nil);

// What is left of the pattern and of the arguments.
typedef struct { List#(Char) pattern; List#(UPrintf) arguments; } Input;

// All that stands between a % and its letter.
typedef struct {
   List#(Char) flags;
   Integer width;
   Maybe#(Integer) precision;
} Layout;

function a refuse(String reason) = error("sprintf: " + reason);

function Bool startsWith(Char c, List#(Char) pattern) = !isNull(pattern) && head(pattern) == c;

function UPrintf nextArgument(Input rest) =
   isNull(rest.arguments) ? refuse("there are too few arguments") : head(rest.arguments);

function String format(List#(Char) pattern, List#(UPrintf) arguments);
   if (isNull(pattern))
      return isNull(arguments) ? "" : refuse("there are too many arguments");
   else if (head(pattern) != "%")
      return stringCons(head(pattern), format(tail(pattern), arguments));
   else if (startsWith("%", tail(pattern)))
      return "%" + format(drop(2, pattern), arguments);
   else
      return directive(tail(pattern), arguments);
endfunction

function String directive(List#(Char) pattern, List#(UPrintf) arguments);
   function Bool isFlag(Char c) = c == "-" || c == "+" || c == "0";
   match {.width, .sized} =
      number(Input { pattern: dropWhile(isFlag, pattern), arguments: arguments });
   Bool isPrecise = startsWith(".", sized.pattern);
   match {.precision, .precise} =
      number(Input { pattern: tail(sized.pattern), arguments: sized.arguments });
   Input rest = isPrecise ? precise : sized;
   let layout = Layout {
      flags: takeWhile(isFlag, pattern),
      width: width,
      precision: primValidIf(isPrecise, precision)
   };
   return isNull(rest.pattern)
      ? refuse("the pattern ends inside a % directive")
      : convert(head(rest.pattern), layout, nextArgument(rest))
        + format(tail(rest.pattern), tail(rest.arguments));
endfunction

// Digits, or a * that takes the number from an argument.
function Tuple2#(Integer, Input) number(Input rest);
   function Integer shiftIn(Integer sofar, Char digit) = 10 * sofar + digitToInteger(digit);
   if (startsWith("*", rest.pattern))
      return tuple2(nextArgument(rest) matches tagged Whole .whole
                       ? whole.value : refuse("* needs a whole number"),
                    Input { pattern: tail(rest.pattern), arguments: tail(rest.arguments) });
   else
      return tuple2(foldl(shiftIn, 0, takeWhile(isDigit, rest.pattern)),
                    Input { pattern: dropWhile(isDigit, rest.pattern), arguments: rest.arguments });
endfunction

function String convert(Char letter, Layout layout, UPrintf argument);
   Char kind = toLower(letter);
   Integer base = kind == "b" ? 2 : (kind == "o" ? 8 : 16);
   function String cased(String s) =
      isUpper(letter) ? charListToString(map(toUpper, stringToCharList(s))) : s;
   function String digits(Integer radix, Integer x) =
      padLeft("0", fromMaybe(0, layout.precision), inBase(radix, x));

   if (argument matches tagged Character .c &&& kind == "c")
      return justify(layout, "", charToString(c));
   else if (argument matches tagged Text .s &&& kind == "s")
      return justify(layout, "", prefix(fromMaybe(stringLength(s), layout.precision), s));
   else if (argument matches tagged Whole .whole &&& kind == "d" || kind == "i")
      return justify(layout, sign(layout, whole.value < 0), digits(10, abs(whole.value)));
   else if (argument matches tagged Whole .whole &&& kind == "u")
      return justify(layout, "", digits(10, withoutSign(whole.value, whole.width)));
   else if (argument matches tagged Whole .whole &&& elem(kind, stringToCharList("boxh")))
      return justify(layout, "", cased(digits(base, withoutSign(whole.value, whole.width))));
   else if (argument matches tagged Fraction .x &&& elem(kind, stringToCharList("efg")))
      return justify(layout, sign(layout, x < 0), cased(fraction(kind, layout.precision, abs(x))));
   else
      return refuse("%" + charToString(letter) + " does not suit its argument");
endfunction

function String sign(Layout layout, Bool isNegative) =
   isNegative ? "-" : (elem("+", layout.flags) ? "+" : "");

function Integer withoutSign(Integer x, Maybe#(Integer) width);
   if (x >= 0) return x;
   else if (width matches tagged Valid .n) return x + 2 ** n;
   else return refuse("a negative Integer has no unsigned form");
endfunction

function String inBase(Integer base, Integer x) =
   (x < base ? "" : inBase(base, div(x, base))) + charToString(integerToHexDigit(mod(x, base)));

function String prefix(Integer count, String s) =
   charListToString(take(min(count, stringLength(s)), stringToCharList(s)));

function String copies(Integer count, Char c) = charListToString(replicate(count, c));
function String padLeft(Char c, Integer width, String s) = copies(width - stringLength(s), c) + s;

function String justify(Layout layout, String signText, String s);
   Integer room = abs(layout.width) - stringLength(signText + s);
   if (elem("-", layout.flags) || layout.width < 0) return signText + s + copies(room, " ");
   else if (elem("0", layout.flags)) return signText + copies(room, "0") + s;
   else return copies(room, " ") + signText + s;
endfunction

// Without a precision, the fewest digits that identify x are shown. A precision rounds those
// digits, halves to even.
function String fraction(Char kind, Maybe#(Integer) precision, Real x);
   function Integer shiftIn(Integer sofar, Integer digit) = 10 * sofar + digit;
   match {.digits, .point} = realToDigits(10, x);
   Integer mantissa = foldl(shiftIn, 0, digits);

   // x / 10 ** exponent, as a whole number of units of its last place.
   function Integer places(Integer exponent) =
      fromMaybe(max(1, length(digits) - point + exponent), precision);
   function Integer units(Integer exponent) =
      rounded(mantissa, point - length(digits) - exponent + places(exponent));
   function String scaled(Integer exponent);
      String shown = padLeft("0", places(exponent) + 1, integerToString(units(exponent)));
      Integer whole = stringLength(shown) - places(exponent);
      return places(exponent) == 0
         ? shown : prefix(whole, shown) + "." + primStringDrop(shown, whole);
   endfunction

   Integer natural = x == 0 ? 0 : point - 1;
   Integer exponent = units(natural) < 10 ** (places(natural) + 1) ? natural : natural + 1;
   Bool isPlain = kind == "f" || (kind == "g" && (x == 0 || (0 <= point && point <= 7)));
   return isPlain ? scaled(0) : scaled(exponent) + "e" + integerToString(exponent);
endfunction

// x * 10 ** exponent, to the nearest whole number.
function Integer rounded(Integer x, Integer exponent);
   Integer unit = 10 ** max(0, -exponent);
   Integer whole = div(x * 10 ** max(0, exponent), unit);
   Integer excess = 2 * mod(x, unit);
   return excess > unit || (excess == unit && mod(whole, 2) == 1) ? whole + 1 : whole;
endfunction

endpackage
