// flags: -no-aggressive-conditions
// Without aggressive conditions, a MIMO in block RAM shows its elements once every bank has one.
import Bench::*;
import MIMO::*;
import Vector::*;

(* synthesize *)
module mkBankedFirst();
   Log log <- mkLog(4);
   MIMO#(2, 2, 4, UInt#(8)) queue <-
      mkMIMO(MIMOConfiguration { unguarded: False, bram_based: True });
   rule fill (log.cycle == 0 || log.cycle == 2); queue.enq(1, replicate(log.cycle + 5)); endrule
   rule show; log.at($format("%0d %0d", queue.first[0], queue.first[1])); endrule
endmodule
// prints: 3 5 7
