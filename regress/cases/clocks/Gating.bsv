// A gated clock holds back the rules of a synthesized child, and a made reset restarts them.
// simulator: iverilog
import Clocks::*;
import List::*;

(* synthesize, gate_all_clocks *)
module mkOdometer(ReadOnly#(UInt#(8)));
   Reg#(UInt#(8)) miles <- mkRegA(0);
   rule roll;
      miles <= miles + 1;
   endrule
   method _read = miles;
endmodule

(* synthesize *)
module mkGating();
   Clock main <- exposeCurrentClock;
   GatedClockIfc brake <- mkGatedClockFromCC(True);
   MakeResetIfc trip <- mkReset(0, True, main);
   let odometer <- mkOdometer(clocked_by brake.new_clk, reset_by trip.new_rst);
   ReadOnly#(Bool) tripping <- isResetAssertedDirect(reset_by trip.new_rst);
   Reg#(UInt#(8)) cycle <- mkReg(0);
   Reg#(Maybe#(UInt#(8))) sample <- mkRegU;

   if (!isAncestor(main, brake.new_clk) || isAncestor(brake.new_clk, main)
       || !sameFamily(main, clockOf(odometer)) || List::length(resetsOf(cycle + odometer)) != 2)
      errorM("the clocks are not related as they should be");

   rule drive;
      cycle <= cycle + 1;
      brake.setGateCond(cycle < 2 || cycle > 4);
      if (cycle == 8) trip.assertReset;
      if (cycle == 12) $finish(0);
   endrule

   rule take;
      sample <= tripping ? Invalid : Valid(odometer);
   endrule

   rule show (cycle > 1);
      $display("%0d ", cycle, fshow(sample));
   endrule
endmodule
