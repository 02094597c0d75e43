// The scheduling extensions, with each other and across packages.
import Pipelined::*;
import RegFile::*;
import ScheduledParts::*;

//// AcrossPackages
(* synthesize, arbitrate = "low, high" *)
module mkAcrossPackages();
   let doubler <- mkFullRateDoubler;
   let squarer <- mkSquarer;
   let twos <- mkByTwos;
   let mixed <- mkThreeToOne;
   Reg#(UInt#(8)) cycle <- mkReg(0);
   (* shares = 2 *)
   rule low; doubler.put(cycle); endrule
   rule high; doubler.put(cycle + 50); endrule
   rule ask (cycle % 4 == 0); squarer <= cycle + 3; endrule
   rule show;
      let doubled <- doubler.get;
      $display("%0d: %0d %0d %0d", cycle, doubled, twos, mixed);
   endrule
   rule finish (cycle == 6); $display("square %0d", squarer); $finish(0); endrule
   rule tick; cycle <= cycle + 1; endrule
endmodule
// simulator: iverilog
// prints: 2: 0 4 2
// prints: 3: 2 6 3
// prints: 4: 104 8 13
// prints: 5: 6 10 14
// prints: 6: 8 12 15
// prints: square 49

//// InOneModule
// flags: --bind-units --merge-identical-calls -show-schedule
(* synthesize, compose = "grow, gather", arbitrate = "gather, rival" *)
module mkInOneModule();
   Reg#(UInt#(4)) cycle <- mkReg(0);
   Reg#(UInt#(8)) step <- mkReg(1);
   Reg#(UInt#(8)) sum <- mkReg(0);
   rule grow; step <= step + 1; endrule
   rule gather; sum <= sum + step; endrule
   rule rival; sum <= sum + 100; endrule

   PipelinedRAM#(UInt#(4), UInt#(4)) ram <- mkPipelinedRAM;
   Reg#(UInt#(4)) p <- mkReg(0);
   Reg#(UInt#(4)) q <- mkReg(0);
   rule fill; ram[cycle + 2] <= cycle + 5; endrule
   rule left (cycle > 1); p <= ram[cycle]; endrule
   rule right (cycle > 1); q <= ram[cycle + 1]; endrule

   Reg#(UInt#(8)) steps <- mkReg(0);
   (* target_rate = 3.0 *)
   rule fast; steps <= steps + 1; endrule

   RegFile#(Bit#(1), UInt#(4)) log <- mkRegFileFull;
   Reg#(UInt#(4)) notes <- mkReg(0);
   rule note; log.upd(0, cycle); endrule
   rule noteAgain; log.upd(0, cycle); notes <= notes + 1; endrule

   rule show; $display("%0d %0d %0d %0d %0d", sum, p, q, steps, notes); endrule
   rule tick; cycle <= cycle + 1; if (cycle == 4) $finish(0); endrule
endmodule
// simulator: iverilog
// prints: 0 0 0 0 0
// prints: 2 0 0 3 1
// prints: 102 0 0 6 2
// prints: 106 5 6 9 3
// prints: 206 6 7 12 4
// match: mkInOneModule.sched round-robin arbiter: gather, rival
// match: mkInOneModule.sched fast#3: decided at logic depth
// match: mkInOneModule.sched forwarding through step\b
// match: mkInOneModule.sched unit ram_copy2: RAM
// match: mkInOneModule.sched forwarded to q
// match: mkInOneModule.sched logic depth: \d+ operators
// match: mkInOneModule.sched rival: 0\.500

//// ResultForwardedTooSoon
(* synthesize, forward_writes *)
module mkResultForwardedTooSoon();
   PipelinedRAM#(UInt#(4), UInt#(4)) ram <- mkPipelinedRAM;
   Reg#(UInt#(4)) word <- mkReg(0); // error: X0801 in an earlier position
   rule load; word <= ram[word]; endrule
   rule show; $display(word); endrule
endmodule

//// MethodInArbiter
(* synthesize, arbitrate = "count, _write" *) // error: X0601 take `_write` off this list
module mkMethodInArbiter(WriteOnly#(UInt#(8)));
   Reg#(UInt#(8)) n <- mkReg(0);
   rule count; n <= n + 1; endrule
   method Action _write(UInt#(8) x) = noAction;
endmodule

//// SharesAlone
(* synthesize *)
module mkSharesAlone();
   Reg#(UInt#(8)) n <- mkReg(0);
   (* shares = 2 *)
   rule count; n <= n + 1; endrule // warning: X0602 in an `arbitrate` attribute
endmodule
