// Parents that use a child in ways that its proof does not cover. The refuted ones would be proved
// with the child's specification in its place.
import FIFO::*;

module mkIdle(Empty); endmodule

interface Gate; method Bool peek; endinterface
module mkShut(Gate); method peek if (False) = True; endmodule
module mkOpen(Gate); method peek = True; endmodule

module mkWatchful(Empty);
   Gate gate <- mkShut;
   rule alarm (!impCondOf(gate.peek)); $display("shut"); endrule
endmodule

// REFUTED: mkWatchful mkIdle --substitute mkShut=mkOpen
// match: X1008.*rule `alarm` tests whether `gate.peek` is ready

interface Table; method Bit#(1) at(Bit#(1) index); endinterface
module mkIdentity(Table); method at(index) = index; endmodule
module mkAnything(Table); Bit#(1) any = ?; Bit#(1) shared = ~any; method at(index) = shared; endmodule

module mkComparing(Empty);
   Table entries <- mkIdentity;
   rule alarm (entries.at(0) != entries.at(1)); $display("differ"); endrule
endmodule

// REFUTED: mkComparing mkIdle --substitute mkIdentity=mkAnything
// match: X1008.*both may depend on one undefined value

interface Sink; method Action put(Bool keep); endinterface
module mkBlocked(Sink);
   FIFO#(void) never <- mkFIFO;
   method Action put(Bool keep); if (keep) never.deq; endmethod
endmodule
module mkRefusing(Sink); method Action put(Bool keep) if (False); endmethod endmodule

module mkPassing(Empty);
   Sink sink <- mkBlocked;
   rule alarm; sink.put(False); $display("passed"); endrule
endmodule

// REFUTED: mkPassing mkIdle --substitute mkBlocked=mkRefusing
// match: X1008.*rule `alarm` may be enabled more often with the children inlined

(* no_default_reset *)
module mkUnreset(Gate); method peek if (False) = True; endmodule
module mkUsing(Empty); Gate gate <- mkUnreset; endmodule

// PROVED: mkUsing mkIdle --substitute mkUnreset=mkOpen
// match: X1008.*`mkOpen` has other clocks or resets
