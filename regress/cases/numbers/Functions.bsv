// The numeric packages that are only functions.
import BitonicSort :: *;
import Boolify :: *;
import BuildVector :: *;
import Complex :: *;
import EqFunction :: *;
import FixedPoint :: *;
import Gray :: *;
import IVec :: *;
import PopCount :: *;
import Real :: *;
import Tabulate :: *;
import Vector :: *;
import Wallace :: *;

//// Values
function Bit#(4) square(Bit#(2) x) = extend(x) * extend(x);
function Bit#(2) twice(Bit#(2) x) = x + x;
function Bit#(2) shifted(Bit#(2) x) = x << 1;

(* synthesize *)
module mkValues();
   Reg#(Bit#(9)) bits <- mkReg('b1_0110_1011);
   Reg#(FixedPoint#(4, 4)) x <- mkReg(-1.75);
   Reg#(Complex#(Int#(8))) z <- mkReg(cmplx(3, 4));
   rule show;
      $display("%0d %0d %0d %0d", trunc(-1.5), round(-1.5), floor(-1.5), ceil(sqrt(2)));
      match {.digits, .place} = realToDigits(10, 0.025);
      $display("%0d%0d %0d", digits[0], digits[1], place);

      $display("%b %b", FixedPoint#(2, 2)'(0.2), FixedPoint#(2, 2)'(-0.3));
      fxptWrite(4, x * x);
      $write(" ");
      fxptWrite(2, x / 0.5);
      FixedPoint#(4, 1) tie = fxptTruncateRound(Rnd_Conv, x);
      $display(" ", fshow(tie), " ", fshow(satPlus(Sat_Bound, x, -7)));
      cmplxWrite("(", ", ", ")", writeInt, z * cmplxConj(z) / cmplxSwap(z));
      $display("");

      Gray#(3) code = grayEncode(bits[2:0]);
      $display("%b %b %0d", code, grayIncr(code), grayDecode(grayDecr(code)));
      Vector#(5, Bit#(4)) counts = vec(popCountNaive(bits), popCountTree(bits), popCountWallace(bits),
                                       popCountTableTree(bits), popCountTableWallace(bits));
      Vector#(4, Bit#(3)) parts = vec(bits[8:6], bits[5:3], bits[2:0], 4);
      Bit#(5) total = wallaceAdd(toList(parts));
      $display("%h %0d %o", counts, total, sortLe(\<= , parts));
      $display("%0d %0d %0d", tabulate(square, bits[1:0]), boolify(square)(bits[1:0]), twice == shifted);
      $display("%0d %o", toIVec(parts)._m02, fromIVec(toIVec(parts)));
      $finish(0);
   endrule
endmodule
// prints: -1 -2 -2 2
// prints: 25 -1
// prints: 0000 1111
// prints: 3.0625 -3.50 <FP 1110.0> <FP 1000.0000>
// prints: (4, -3)
// prints: 010 110 2
// prints: 66666 17 5543
// prints: 9 9 1
// prints: 3 4355

//// SortNeedsAPowerOfTwo
(* synthesize *)
module mkUnsorted();
   Vector#(3, Bit#(2)) xs = vec(2, 1, 0);
   rule show; $display(sortLe(\<= , xs)); endrule
endmodule
// error: S0015 power of two
