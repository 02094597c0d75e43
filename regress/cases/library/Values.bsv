// The library's functions on numbers, strings and collections. Operands that can come from
// registers do, so that the circuit computes the results.
import Array::*;
import BuildVector::*;
import Foldable::*;
import Fork::*;
import List::*;
import ToString::*;
import Traversable::*;
import TreeMap::*;
import Vector::*;

function Action signedDivision(Int#(8) x, Int#(8) y, Int#(3) narrow) =
   action
      $display("%0d %0d %0d %0d", x / y, x % y, -x / -y, -x % -y);
      $display("%0d %0d %0d", abs(x), signum(x), signum(y - 2));
      $display("%0d %0d %0d", signedMul(x, narrow), signedQuot(x, narrow), x >> 1);
   endaction;

function Action saturation(Int#(4) s, UInt#(4) u, SaturationMode mode) =
   $display("%0d %0d %0d %0d %0d", satPlus(mode, s, s), satMinus(mode, 6, s), satMinus(mode, s, 2),
            satPlus(mode, u, u), satMinus(mode, 3, u));

function Action bitFunctions(Bit#(8) x, UInt#(3) at) =
   action
      Bit#(3) top = truncateLSB(x);
      Bit#(3) field = x[at + 2 : at];
      Bit#(8) changed = x;
      changed[at] = 0;
      changed[7:6] = 2'b11;
      $display("%b %b %b %b", reverseBits(x), top, field, changed);
      $display("%0d %0d %0d %b", countOnes(x), countZerosMSB(x), countZerosLSB(x), parity(x));
      $display("%b%b%b%b", &x, |x, msb(x), lsb(x));
      displayHex(x);
   endaction;

Action staticValues =
   action
      Char c = "b";
      String word = "abc";
      $display("%0d %0d %0d %0d", div(-7, 2), mod(-7, 2), quot(-7, 2), rem(-7, 2));
      $display("%0d %0d %0d", gcd(12, 18), lcm(4, 6), log2(9));
      $display("%s %0d %s", charToString(toUpper(c)), hexDigitToInteger(c), stringTail("gavel"));
      $display("%b%b", inLiteralRange(Bit#(4)'(0), -8), inLiteralRange(UInt#(4)'(0), -1));
      $display("%b%b", word < "abd", word < "ab");
   endaction;

function Action vectors(Vector#(5, Bit#(4)) v, UInt#(3) by) =
   action
      Vector#(2, Bit#(4)) middle = takeAt(1, v);
      Vector#(3, Bit#(8)) chunks = toChunks(v);
      function Bit#(4) twiceAndAdd(Bit#(4) x, Bit#(4) y) = 2 * x + y;
      $display("%h %h %h %h", v, reverse(v), rotate(v), rotateBy(v, by));
      $display("%h %h %h", shiftInAt0(v, 9), shiftOutFrom0(0, v, by), shiftOutFromN(0, v, by));
      $display("%h %h %h ", middle, chunks, update(v, by, 0), fshow(middle));
      $display("%h %h %h %h", foldl(twiceAndAdd, 0, v), foldr(twiceAndAdd, 0, v),
               fold(twiceAndAdd, v), sscanl(twiceAndAdd, 0, v));
      $display("%0d %0d %b", countIf(\< (1), v), validValue(findElem(3, v)),
               isValid(findElem(7, v)));
   endaction;

function b secondOf(t whole) provisos (Has_tpl_2#(t, b)) = tpl_2(whole);

function String digits(List#(Integer) xs) = charListToString(List::map(integerToDigit, xs));
function Ordering byParity(Integer x, Integer y) = compare(mod(x, 2), mod(y, 2));
function Maybe#(Integer) halved(Integer x) =
   mod(x, 2) == 0 ? tagged Valid div(x, 2) : tagged Invalid;

function Action lists(List#(Integer) xs) =
   action
      TreeMap#(Integer, Integer) counts = List::foldr(flip(insertWith(\+ ), 1), empty, xs);
      Array#(Integer) sums = Array::scanl(\+ , 0, listToArray(List::take(3, xs)));
      $display("%s %s", digits(sort(xs)), digits(sortBy(byParity, xs)));
      $display("%s %s", digits(filter(\< (2), xs)), digits(dropWhile(\> (5), xs)));
      $display("%s %s", digits(List::map(List::length, group(sort(xs)))),
               digits(List::rotateR(xs)));
      $display("%s", toString(TreeMap::toList(counts)) + toString(shrinkLeft(sums, 1)));
      $display("%b %s", isValid(traverse(halved, xs)),
               digits(validValue(traverse(halved, upto(4, 4)))));
      $display("%0d", Foldable::length(halved(6)) + List::length(forkL(2, True)));
   endaction;

// Folds end even when the length is chosen at run time.
function Action chosenLengths(UInt#(3) two) =
   action
      List#(UInt#(3)) xs = two == 2 ? List::replicate(3, 1) : List::replicate(4, 1);
      xs[two] = 3;
      $display("%0d %0d", List::fold(\+ , xs), Array::foldl(\+ , 1, listToArray(xs)));
   endaction;

(* synthesize *)
module mkValues();
   Reg#(Int#(8)) x <- mkReg(-7);
   Reg#(Int#(4)) s <- mkReg(-6);
   Reg#(Bit#(8)) bits <- mkReg(8'b0010_1100);
   Reg#(UInt#(3)) two <- mkReg(2);
   Reg#(Vector#(5, Bit#(4))) v <- mkReg(vec(1, 2, 3, 4, 5));
   Reg#(Tuple3#(UInt#(3), Bool, Maybe#(Bit#(4)))) t <- mkReg(defaultValue);
   Vector#(7, Integer) numbers = vec(3, 1, 4, 1, 5, 9, 2);

   rule show;
      signedDivision(x, x + 9, truncate(x + 5));
      saturation(s, unpack(pack(s)) + 2, Sat_Wrap);
      saturation(s, unpack(pack(s)) + 2, Sat_Bound);
      saturation(s, unpack(pack(s)) + 2, Sat_Zero);
      saturation(s, unpack(pack(s)) + 2, Sat_Symmetric);
      bitFunctions(bits, two);
      staticValues;
      vectors(v, two);
      lists(toList(numbers));
      chosenLengths(two);
      $display(fshow(t), " %b %b", secondOf(t), tuple2(tpl_1(t), two) < tuple2(0, 6));
      $finish(0);
   endrule
endmodule
