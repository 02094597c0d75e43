// Run-time choices between values that are not bits.
import List::*;
import Vector::*;

typedef union tagged {
   void Halt;
   Bit#(3) Jump;
   Tuple2#(Bit#(2), Bit#(4)) Move;
} Step deriving (Bits, Eq);

(* synthesize *)
module mkChoices();
   Reg#(Bit#(2)) n <- mkReg(0);
   Bool odd = n[0] == 1;

   function Bit#(8) twice(Bit#(8) x) = x * 2;
   function Bit#(8) next(Bit#(8) x) = x + 1;

   rule show;
      let change = odd ? twice : next;
      Integer ones = 0;
      for (Integer i = 0; i < 2; i = i + 1)
         if (n[i] == 1) ones = ones + 1;
      List#(Bit#(8)) few = odd ? List::cons(5, List::cons(6, Nil)) : List::cons(7, Nil);
      String words[3] = {"zero", "one", "two"};
      Step step = n == 0 ? tagged Halt : odd ? tagged Jump 5 : tagged Move tuple2(n, 9);
      Bit#(4) operand = case (step) matches
         tagged Jump .target: zeroExtend(target);
         tagged Move {.*, .amount}: amount;
         default: 0;
      endcase;
      $display("%0d %0d %0d %0d %0d ", change(10), ones, List::foldr(\+ , 0, few), operand,
               step == tagged Jump 5, n < 3 ? words[n] : "many");
      n <= n + 1;
      if (n == 3) $finish(0);
   endrule
endmodule
// prints: 11 0 7 0 0 zero
// prints: 20 1 11 5 1 one
// prints: 11 1 7 9 0 two
// prints: 20 2 11 5 1 many
