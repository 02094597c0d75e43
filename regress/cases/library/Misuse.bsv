// Arguments that the library refuses.
import Assert::*;
import BRAM::*;
import Cntrs::*;
import FIFOF::*;
import FIFOLevel::*;
import List::*;
import RegFile::*;
import StmtFSM::*;
import Vector::*;

//// RangeOutside
(* synthesize *)
module mkRangeOutside();
   Reg#(Bit#(8)) x <- mkReg(0);
   Reg#(Bit#(4)) y <- mkReg(0);
   rule copy; y <= x[9:6]; endrule  // error: S0015
endmodule

//// EmptyListHead
(* synthesize *)
module mkEmptyListHead();
   Reg#(Bit#(4)) r <- mkReg(List::head(Nil));  // error: S0015 empty list
endmodule

//// ListOfWrongLength
(* synthesize *)
module mkListOfWrongLength();
   Reg#(Vector#(3, Bool)) r <- mkReg(toVector(List::replicate(2, True)));  // error: S0015 from 2
endmodule

//// QueueWithoutRoom
(* synthesize *)
module mkQueueWithoutRoom();
   FIFOF#(Bool) queue <- mkSizedFIFOF(0);  // error: S0015 depth 0
endmodule

//// EnqueueAndClear
(* synthesize *)
module mkEnqueueAndClear();
   FIFOF#(Bool) queue <- mkFIFOF;
   rule both; queue.enq(True); queue.clear; endrule  // error: G0004
endmodule

//// LevelBeyondDepth
(* synthesize *)
module mkLevelBeyondDepth();
   FIFOLevelIfc#(Bool, 4) queue <- mkFIFOLevel;
   rule fill (queue.isLessThan(5)); queue.enq(True); endrule  // error: S0015 depth 4
endmodule

//// TooManyPorts
(* synthesize *)
module mkTooManyPorts();
   Array#(Reg#(Bool)) r <- mkCReg(6, True);  // error: S0015 not 6
endmodule

//// RegFileBackward
(* synthesize *)
module mkRegFileBackward();
   RegFile#(UInt#(4), Bool) memory <- mkRegFile(5, 1);  // error: S0015 below the first
endmodule

//// BramLatency
(* synthesize *)
module mkBramLatency();
   BRAM_Configure cfg = defaultValue;
   cfg.latency = 0;
   BRAM1Port#(Bit#(2), Bool) memory <- mkBRAM1Server(cfg);  // error: S0015 latency
endmodule

//// NegativeLimit
(* synthesize *)
module mkNegativeLimit();
   UCount count <- mkUCount(0, -1);  // error: S0015 -1
endmodule

//// BreakOutOfPar
(* synthesize *)
module mkBreakOutOfPar();
   // error: S0015 cannot leave a branch
   mkAutoFSM(seq while (True) par noAction; seq noAction; break; endseq endpar endseq);
endmodule

//// StaticAssertionFails
// flags: -check-assert
(* synthesize *)
module mkStaticAssertionFails();
   staticAssert(False, "too wide");  // error: S0015 too wide
endmodule

//// AssertionsIgnored
// absent: mkAssertionsIgnored.v never checked
(* synthesize *)
module mkAssertionsIgnored();
   staticAssert(False, "never checked");
   continuousAssert(False, "never checked");
endmodule
