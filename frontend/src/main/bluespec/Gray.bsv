// Gray codes: consecutive values differ in one bit.
package Gray;

typedef struct {
   Bit#(n) code;
} Gray#(numeric type n) deriving (Bits, Eq);

function Gray#(n) grayEncode(Bit#(n) value) = Gray {code: value ^ (value >> 1)};

// Each bit is the parity of the code from that position upward.
function Bit#(n) grayDecode(Gray#(n) value);
   Bit#(n) parity = value.code;
   for (Integer reach = 1; reach < valueOf(n); reach = 2 * reach)
      parity = parity ^ (parity >> reach);
   return parity;
endfunction

function Gray#(n) grayIncrDecr(Bool decrement, Gray#(n) value) =
   grayEncode(grayDecode(value) + (decrement ? '1 : primOneIf(True)));

function Gray#(n) grayIncr(Gray#(n) value) = grayIncrDecr(False, value);
function Gray#(n) grayDecr(Gray#(n) value) = grayIncrDecr(True, value);

instance Literal#(Gray#(n));
   function fromInteger(x) = grayEncode(fromInteger(x));
   function inLiteralRange(target, x) = inLiteralRange(target.code, x);
endinstance

instance Bounded#(Gray#(n));
   minBound = grayEncode(0);
   maxBound = grayEncode('1);
endinstance

endpackage
