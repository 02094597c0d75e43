// Designs for which the Verilog is not a sequence of rules, and what cannot be simulated.
import RegFile::*;

//// FalsePromise
(* conflict_free = "left, right" *)
module mkFalsePromise();
   Reg#(UInt#(4)) a <- mkReg(1);
   Reg#(UInt#(4)) b <- mkReg(2);
   rule left; a <= b; endrule
   rule right; b <= a; endrule // error: X0952 `a._read` cannot follow `a._write` of rule `left`
endmodule
// prints: Error: "FalsePromise.bsv", line 10, column 9: (R0002)
// prints:   Conflict-free rules RL_right and RL_left called conflicting methods read and
// prints:   write of module instance a.
// prints:
// match: log that cycle fires, in order: left, right

//// CalledTwice
// As with bsc, a method that only prints does not conflict with itself.
interface Log;
   method Action note;
endinterface

(* synthesize *)
module mkLog(Log);
   method Action note; $display("noted"); endmethod // error: X0951 runs once in a cycle
endmodule

module mkCalledTwice();
   Log log <- mkLog;
   rule one; log.note; endrule
   rule two; log.note; endrule
endmodule
// prints: noted

//// UnknownGuard
module mkUnknownGuard();
   RegFile#(UInt#(2), Bool) flags <- mkRegFile(0, 2);
   Reg#(UInt#(2)) at <- mkReg(3);
   rule scan (flags.sub(at)); at <= at - 1; endrule // error: X0953 whether rule `scan` fires
endmodule

//// HugeMemory
module mkHugeMemory();
   RegFile#(Bit#(28), Bit#(8)) words <- mkRegFileFull;
   rule show; $display(words.sub(0)); endrule
endmodule
// error: X0954 a memory of more than 16777216 words
// match: log it is in the instance `words`

//// NotReady
// The payload of Invalid may be anything, but that does not excuse the tag beside it.
interface Latch;
   (* always_enabled *) method Action clear;
endinterface

(* synthesize *)
module mkLatch(Latch);
   Reg#(Bool) armed <- mkReg(False);
   Reg#(Maybe#(Int#(4))) held <- mkReg(tagged Valid (-3)); // error: X0950 `latch.held` is tagged Valid (-3) in the Verilog, but Invalid
   method Action clear if (armed); held <= tagged Invalid; endmethod
endmodule

module mkNotReady();
   Latch latch <- mkLatch;
   rule wipe; latch.clear; endrule
endmodule
// flags: -unsafe-always-ready

//// Removed
module mkRemoved();
   Reg#(Bool) idle <- mkReg(False); // error: X0954 leaves out `idle`
   rule flip (!idle); idle <= True; endrule
endmodule
// flags: -remove-unused-modules
