// A repeat does its body as often as it says, wherever the body stalls.
import Bench::*;
import StmtFSM::*;

(* synthesize *)
module mkStalledRepeat();
   Log log <- mkLog(12);
   mkAutoFSM(seq
      repeat (3) action
         await(log.cycle != 1 && log.cycle != 4 && log.cycle != 5);
         log.at($format("round"));
      endaction
   endseq);
endmodule
// prints: 2 round
// prints: 3 round
// prints: 6 round
