// Designs that take for ever unless choices are shared and indexing is linear.
import Vector::*;

(* synthesize *)
module mkScale();
   Reg#(Bit#(64)) flags <- mkReg(64'hf0f0_0000_0000_0003);
   Reg#(Bit#(11)) index <- mkReg(1234);

   rule show;
      Tuple2#(Bit#(8), Maybe#(Bit#(8))) found = tuple2(0, tagged Invalid);
      for (Integer i = 0; i < 64; i = i + 1)
         if (flags[i] == 1) found = tuple2(tpl_1(found) + 1, tagged Valid fromInteger(i));
      Vector#(2048, Bit#(16)) triples = newVector;
      for (Integer i = 0; i < 2048; i = i + 1) triples[i] = fromInteger(3 * i);
      $display("%0d %0d %0d", tpl_1(found), fromMaybe(0, tpl_2(found)), triples[index]);
      Action report = noAction;
      for (Integer i = 0; i < 60; i = i + 1)
         if (flags[i] == 1) report = action report; $write("%0d;", i); endaction;
      report;
      $display;
      $finish(0);
   endrule
endmodule
// prints: 10 63 3702
// prints: 0;1;52;53;54;55;
