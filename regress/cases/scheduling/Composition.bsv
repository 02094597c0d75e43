import ConfigReg::*;
import Counter::*;
import FIFO::*;
import RegFile::*;
import SpecialFIFOs::*;
import StmtFSM::*;

//// ThroughEverything
// Two elements a cycle pass through four kinds of FIFO, then into a register file and out again.
(* synthesize *)
(* compose = "feed, feed, relay, relay, store, store, load, load, look, tally, tally" *)
module mkThroughEverything();
   Reg#(UInt#(8)) next <- mkConfigReg(1);
   FIFO#(UInt#(8)) sized <- mkSizedFIFO(5);
   FIFO#(UInt#(8)) loopy <- mkLFIFO;
   FIFO#(void) tokens <- mkFIFO;
   FIFO#(UInt#(8)) concurrent <- mkPipelineFIFO;
   RegFile#(UInt#(2), UInt#(8)) words <- mkRegFileFull;
   Reg#(UInt#(2)) where <- mkRegA(0);
   Counter#(8) loads <- mkCounter(0);
   Reg#(UInt#(8)) cycle <- mkReg(0);

   rule feed; sized.enq(next); next <= next + 1; endrule
   rule relay; sized.deq; loopy.enq(sized.first); endrule
   rule store; loopy.deq; words.upd(truncate(loopy.first), loopy.first * 10); tokens.enq(?); endrule
   rule load; tokens.deq; concurrent.enq(words.sub(where + 1)); where <= where + 1; loads.up; endrule
   rule look; $display("%0d: %0d loads, at %0d", cycle, loads.value, where); endrule
   rule tally; concurrent.deq; $display("got %0d", concurrent.first); endrule
   rule tick; cycle <= cycle + 1; if (cycle == 2) $finish(0); endrule
endmodule
// prints: 0: 1 loads, at 1
// prints: got 10
// prints: 1: 2 loads, at 2
// prints: got 20
// prints: 2: 3 loads, at 3
// prints: got 30

//// MethodInSequence
// A method takes a position like a rule; the other method reads what is stored.
interface Doubler;
   method Action put(UInt#(8) x);
   method UInt#(8) value;
endinterface

(* synthesize, compose = "put, double, double" *)
module mkDoubler(Doubler);
   Reg#(UInt#(8)) n <- mkReg(0);
   rule double (n < 20); n <= 2 * n; endrule
   method Action put(UInt#(8) x) = n._write(x);
   method value = n;
endmodule

(* synthesize *)
module mkMethodInSequence();
   Doubler doubler <- mkDoubler;
   mkAutoFSM(seq
      doubler.put(3);
      repeat (3) $display("%0d", doubler.value);
   endseq);
endmodule
// prints: 12
// prints: 24
// prints: 24

//// ForwardedModule
// Only the marked module forwards. Its wire overrides source order, and is repeated with its rules.
(* forward_writes *)
module mkAdder(ReadOnly#(UInt#(8)));
   Reg#(UInt#(8)) total <- mkReg(0);
   Reg#(UInt#(8)) step <- mkReg(1);
   Reg#(UInt#(8)) seen <- mkReg(0);
   Wire#(UInt#(8)) amount <- mkWire;
   rule add; total <= total + amount; endrule
   (* superscalar = 2 *)
   rule offer; amount <= step; step <= step + 1; endrule
   rule watch; seen <= total; endrule
   method _read = seen;
endmodule

(* synthesize *)
module mkForwardedModule();
   let sum <- mkAdder;
   Reg#(UInt#(8)) cycle <- mkReg(0);
   rule tick; cycle <= cycle + 1; endrule
   rule show; $display("%0d: %0d", cycle, sum); if (cycle == 2) $finish(0); endrule
endmodule
// prints: 0: 0
// prints: 1: 3
// prints: 2: 10

//// ForwardedBesideMachine
// flags: --forward-writes
// A state machine keeps its timing. `execution_order` puts `twice` before `once`.
(* synthesize, execution_order = "twice, once" *)
module mkForwardedBesideMachine();
   Reg#(UInt#(8)) n <- mkReg(1);
   rule once; n <= n + 1; endrule
   rule twice; n <= 2 * n; endrule
   mkAutoFSM(seq repeat (3) $display("%0d", n); endseq);
endmodule
// prints: 3
// prints: 7
// prints: 15

//// NeverStalls
// The queue is always drained before it is fed, so no logic asks whether `feed` may fire.
(* synthesize, compose = "drain, feed" *)
module mkNeverStalls(ReadOnly#(UInt#(8)));
   Reg#(UInt#(8)) next <- mkReg(0);
   Reg#(UInt#(8)) last <- mkReg(0);
   FIFO#(UInt#(8)) queue <- mkFIFO1;
   rule feed; queue.enq(next); next <= next + 1; endrule
   rule drain; last <= queue.first; queue.deq; endrule
   method _read = last;
endmodule
// match: mkNeverStalls.v WILL_FIRE_RL_drain
// absent: mkNeverStalls.v WILL_FIRE_RL_feed

//// ChildInTheWay
(* synthesize *)
module mkQueue(FIFO#(Bool));
   let queue <- mkFIFO;
   return queue;
endmodule

(* synthesize *)
(* compose = "feed, feed" *) // error: X0604 `queue` is synthesized separately
module mkChildInTheWay();
   let queue <- mkQueue;
   rule feed; queue.enq(True); endrule
endmodule

//// Misspelt
(* synthesize *)
(* compose = "count, cuont" *) // error: G0054 did you mean `count`?
module mkMisspelt();
   Reg#(UInt#(8)) n <- mkReg(0);
   rule count; n <= n + 1; endrule
endmodule

//// ListedTwice
(* synthesize *)
(* compose = "up, down" *) // error: X0605 another `compose`
(* compose = "down, up" *)
module mkListedTwice();
   Reg#(UInt#(8)) n <- mkReg(0);
   rule up; n <= n + 2; endrule
   rule down; n <= n - 1; endrule
endmodule

//// WireFromMethod
(* synthesize *)
module mkWireFromMethod(WriteOnly#(UInt#(8)));
   Reg#(UInt#(8)) total <- mkReg(0);
   Wire#(UInt#(8)) amount <- mkWire;
   (* superscalar = 2 *)
   rule add; total <= total + amount; endrule // error: X0606 wire `amount`
   method _write = amount._write;
endmodule
