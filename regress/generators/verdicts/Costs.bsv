// Estimates. Each `estimate` line gives the arguments, and the lines after it what is printed.
import FIFO::*;
import RegFile::*;
import Vector::*;

// estimate: mkBank
//   state bits  n * w
// estimate: mkBank n=3
//   state bits  3 * w
// estimate: mkBank n=1000000 w=8
//   state bits  8000000
module mkBank(Vector#(n, Reg#(Bit#(w))));
   Vector#(n, Reg#(Bit#(w))) bank <- replicateM(mkRegU);
   return bank;
endmodule

function Tuple2#(Bit#(1), Bit#(1)) fullAdder(Bit#(1) carry, Tuple2#(Bit#(1), Bit#(1)) bits);
   match {.a, .b} = bits;
   let half = a ^ b;
   return tuple2((a & b) | (half & carry), half ^ carry);
endfunction

// estimate: loopAdder
//   gates  5 * n
//   and [1]  2 * n
//   or [1]  n
//   xor [1]  2 * n
// estimate: loopAdder n=16
//   gates  80
//   and [1]  32
//   or [1]  16
//   xor [1]  32
function Bit#(TAdd#(n, 1)) loopAdder(Bit#(n) a, Bit#(n) b, Bit#(1) carry);
   Bit#(n) sum = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1) begin
      match {.c, .s} = fullAdder(carry, tuple2(a[i], b[i]));
      sum[i] = s;
      carry = c;
   end
   return {carry, sum};
endfunction

function Tuple2#(c, Vector#(n, o)) ripple(function Tuple2#(c, o) stage(c carry, i in), c first,
                                          Vector#(n, i) ins) = mapAccumL(stage, first, ins);

// estimate: rippleAdder
//   gates  5 * n
// estimate: rippleAdder n=16
//   gates  80
//   and [1]  32
//   or [1]  16
//   xor [1]  32
function Bit#(TAdd#(n, 1)) rippleAdder(Bit#(n) a, Bit#(n) b, Bit#(1) carry);
   Vector#(n, Tuple2#(Bit#(1), Bit#(1))) pairs = zip(unpack(a), unpack(b));
   match {.c, .sum} = ripple(fullAdder, carry, pairs);
   return {c, pack(sum)};
endfunction

// estimate: triangle
//   xor [1]  (n * n - n) / 2
// estimate: triangle n=1000
//   xor [1]  499500
function Bit#(n) triangle(Bit#(n) x, Bit#(n) y);
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      for (Integer j = 0; j < i; j = j + 1)
         y[i] = y[i] ^ x[j];
   return y;
endfunction

// estimate: xorTree
//   R1(low, count) = count >= 2 ? R1(low, count / 2) + R1(low + count / 2, count - count / 2) + 1 : 0
// estimate: xorTree n=1000
//   xor [1]  999
function Bit#(1) xorTree(Bit#(n) x) provisos (Add#(1, m, n));
   function Bit#(1) part(Integer low, Integer count);
      Integer half = div(count, 2);
      return count <= 1 ? x[low] : part(low, half) ^ part(low + half, count - half);
   endfunction
   return part(0, valueOf(n));
endfunction

// estimate: choices
//   add [n]  1
//   mux [n]  1
//   subtract [n]  1
//   xor [n]  n >= 9 ? 1 : 0
function Bit#(n) choices(Bool isSum, Bit#(n) a, Bit#(n) b);
   Bit#(n) shared = isSum ? a + b : a - b;
   return valueOf(n) > 8 ? shared ^ reverseBits(shared) : shared;
endfunction

import "BVI" Mystery =
module mkMystery(ReadOnly#(Bool));
   method Q _read();
   schedule _read CF _read;
endmodule

(* doc = "state bits = 2 * width; gates = 9 * width" *)
import "BVI" Declared =
module mkDeclared(ReadOnly#(Bit#(n)));
   parameter width = valueOf(n);
   method Q _read();
   schedule _read CF _read;
endmodule

// estimate: mkImports
//   state bits  n * state(Mystery) + 2 * n
//   gates  n * gates(Mystery) + 9 * n
//   state(Mystery): no cost is declared for this Verilog module
module mkImports(ReadOnly#(Bit#(n)));
   Vector#(n, ReadOnly#(Bool)) unknown <- replicateM(mkMystery);
   let known <- mkDeclared;
   return known;
endmodule

// estimate: mkStores
//   state bits  w * 2 ** a + 2 * w + 2
// estimate: mkStores a=4 w=8
//   state bits  146
module mkStores(RegFile#(Bit#(a), Bit#(w)));
   FIFO#(Bit#(w)) queue <- mkFIFO;
   let memory <- mkRegFileFull;
   return memory;
endmodule

// estimate: mkGrowing
//   state bits  (depth * depth + depth) / 2 + 2 ** depth - 1
//   rules  depth
module mkGrowing#(Integer depth)(Empty);
   for (Integer i = 0; i < depth; i = i + 1) begin
      for (Integer j = 0; j <= i; j = j + 1)
         Reg#(Bool) few <- mkRegU;
      for (Integer j = 0; j < 2 ** i; j = j + 1)
         Reg#(Bool) many <- mkRegU;
      rule idle;
      endrule
   end
endmodule

// estimate: mkTree depth=10
//   state bits  4092
module mkTree#(Integer depth)(Empty);
   if (depth > 0) begin
      Reg#(Bit#(4)) node <- mkRegU;
      Vector#(2, Empty) children <- replicateM(mkTree(depth - 1));
   end
endmodule

module mkCompareAdders(Empty);
   Reg#(Bit#(33)) inputs <- mkReg('1);
   Reg#(UInt#(8)) agreed <- mkReg(0);
   rule compare;
      Bit#(16) a = inputs[31:16];
      Bit#(16) b = inputs[15:0];
      Bit#(17) sum = zeroExtend(a) + zeroExtend(b) + zeroExtend(inputs[32]);
      Bool agree = loopAdder(a, b, inputs[32]) == sum && rippleAdder(a, b, inputs[32]) == sum;
      inputs <= inputs * 69069 + 1;
      agreed <= agreed + 1;
      if (!agree || agreed == 200) begin
         $display("agreed %0d times", agreed);
         $finish(0);
      end
   endrule
endmodule

// estimate: mkReadPort
//   mux [w]  n - 1
// estimate: mkReadPort n=12 w=7
//   mux [7]  11
module mkReadPort#(Bit#(n) unused, UInt#(8) index)(ReadOnly#(Bit#(w)));
   Vector#(n, Reg#(Bit#(w))) bank <- replicateM(mkRegU);
   method _read = bank[index];
endmodule

// estimate: doubling
//   xor [1]  sum(round = 0 .. (rounds at line 180) - 1: n - span)
// estimate: doubling n=8
//   xor [1]  17
function Bit#(n) doubling(Bit#(n) x);
   for (Integer span = 1; span < valueOf(n); span = 2 * span)
      for (Integer i = valueOf(n) - 1; i >= span; i = i - 1)
         x[i] = x[i] ^ x[i - span];
   return x;
endfunction
