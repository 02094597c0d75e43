// The common queues and memories need no lint waiver of their own.
import BRAMCore::*;
import FIFO::*;
import RegFile::*;

(* synthesize *)
module mkNoWaivers();
   FIFO#(Bit#(8)) queue <- mkSizedFIFO(5);
   RegFile#(Bit#(5), Bit#(8)) file <- mkRegFileFull;
   BRAM_DUAL_PORT#(Bit#(7), Bit#(8)) ram <- mkBRAMCore2(128, False);
endmodule
// absent: SizedFIFO.v lint_off
// absent: RegFile.v lint_off
// absent: BRAM2.v lint_off
