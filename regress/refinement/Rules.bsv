// When the specification may fire its rules, and what counts as visible.
import FIFOF::*;

interface Door; method Action open; method Bool isOpen; endinterface

module mkDirect(Door);
   Reg#(Bool) opened <- mkReg(False);
   method Action open; opened <= True; endmethod
   method isOpen = opened;
endmodule

module mkSlow(Door);
   Reg#(UInt#(2)) stage <- mkReg(0);
   rule unlock (stage == 1); stage <= 2; endrule
   rule swing (stage == 2); stage <= 3; endrule
   method Action open; if (stage == 0) stage <= 1; endmethod
   method isOpen = stage == 3;
endmodule

interface InStep; method Bool stages; endinterface
module mkInStep(InStep);
   let impl <- mkDirect;
   Reg#(UInt#(2)) spec_stage <- mkRegU;
   method stages = spec_stage == (impl.isOpen ? 3 : 0);
endmodule

// PROVED: mkDirect mkSlow
// REFUTED: mkSlow mkDirect
// PROVED: mkDirect mkSlow --relation mkInStep --map open=unlock,swing

// Without the map, an answer has one rule at most.
// UNKNOWN: mkDirect mkSlow --relation mkInStep --depth 3
// match: method `open` does not keep the relation
// match: possibly unreachable
// match: if `mkSlow` does `open`, then `unlock`, `stages` is false
// match: no counterexample of up to 3 steps

// A wrong map refutes nothing, because other rules explain the run.
// BOUNDED(3): mkDirect mkSlow --depth 3 --map open=swing

module mkNever(InStep); method stages = False; endmodule
module mkMisnamed(InStep); Reg#(Bool) impl_open <- mkRegU; method stages = impl_open; endmodule
module mkOwnState(InStep); Reg#(Bool) flag <- mkRegU; method stages = flag; endmodule
module mkTooWide(InStep); Reg#(int) spec_stage <- mkRegU; method stages = spec_stage == 0; endmodule

// UNKNOWN: mkDirect mkSlow --relation mkNever --depth 1
// match: the relation does not hold after reset
// error X1004: mkDirect mkSlow --relation mkMisnamed
// match: it has `impl_opened`
// error X1004: mkDirect mkSlow --relation mkOwnState
// error X1004: mkDirect mkSlow --relation mkTooWide
// error X1005: mkDirect mkSlow --relation mkDirect

// The specification may not fire rules between a method's call and its answer.
interface Choice; method Bool left; method Bool right; endinterface
module mkEither(Choice); method left = True; method right = True; endmodule
module mkAlternating(Choice);
   Reg#(Bool) side <- mkReg(False);
   rule flip; side <= !side; endrule
   method left if (side) = True;
   method right if (!side) = True;
endmodule

// NO-SIMULATION: mkEither mkAlternating
// BOUNDED(3): mkEither mkAlternating --depth 3

module mkOnce(Empty); rule go; $display("hello"); $finish; endrule endmodule
module mkInPieces(Empty); rule go; $write("hel"); $display("lo"); $finish; endrule endmodule
module mkForever(Empty); rule go; $display("hello"); endrule endmodule

// PROVED: mkOnce mkInPieces
// BOUNDED(1): mkOnce mkInPieces --depth 1
// REFUTED: mkOnce mkForever
// match: ends the run: \$finish
// REFUTED: mkForever mkOnce --depth 2

// Nothing is printed after the end.
module mkTooLate(Empty); rule go; $finish; $display("hello"); endrule endmodule
// REFUTED: mkTooLate mkOnce

module mkIdle(Empty); endmodule
module mkOverrun(Empty);
   FIFOF#(Bool) q <- mkUGFIFOF1;
   rule put; q.enq(True); endrule
endmodule

// REFUTED: mkOverrun mkIdle
// match: (?s)in 2 steps.*ends the run: Enqueuing to a full fifo

interface Always; method Bool holds; endinterface
module mkAlways(Always); method holds = True; endmodule
interface Switch; method Action show(Bool on); endinterface
module mkChosen(Switch);
   method Action show(Bool on) = $display("%s", "o" + (on ? "n" : "ff"));
endmodule
module mkSwapped(Switch); method Action show(Bool on) = $display(on ? "off" : "on"); endmodule
module mkBranched(Switch);
   method Action show(Bool on); if (!on) $display("off"); else $display("on"); endmethod
endmodule

// PROVED: mkChosen mkBranched --relation mkAlways
// REFUTED: mkSwapped mkBranched --relation mkAlways

module mkNarrow(Switch); method Action show(Bool on) = $display("%0d%%", on); endmodule
module mkBroad(Switch); method Action show(Bool on) = $display("%0d%%", {8'b0, pack(on)}); endmodule
module mkBinary(Switch); method Action show(Bool on) = $display("%b%%", on); endmodule
module mkSpelt(Switch); method Action show(Bool on) = $display(on ? "1%%" : "0%%"); endmodule

// PROVED: mkNarrow mkBroad --relation mkAlways
// PROVED: mkNarrow mkSpelt --relation mkAlways
// PROVED: mkNarrow mkBinary
// UNKNOWN: mkNarrow mkBinary --depth 1
// match: different formats

module mkCounter(Empty); Reg#(Bit#(64)) n <- mkReg(0); rule count; n <= n + 1; endrule endmodule
module mkLateAlarm(Empty);
   Reg#(Bit#(64)) n <- mkReg(0);
   rule count; n <= n + 1; if (n == '1) $display("alarm"); endrule
endmodule

// UNKNOWN: mkLateAlarm mkIdle --max-states 100
// match: more than 100 states
// match: no counterexample of up to 10 steps

// When there are too many states, the simplest relation is tried.
// PROVED: mkLateAlarm mkLateAlarm --max-states 100
// match: state of the same name stays equal
// UNKNOWN: mkLateAlarm mkCounter --max-states 100
