// The rules inside a moduleFix join the module at its end, the last block first.
import StmtFSM::*;

//// LastFirst
module mkInner#(Empty self)();
   rule one; $display("one"); endrule
   rule two; $display("two"); endrule
   Bool apart = True;
   rule three (apart); $display("three"); endrule
endmodule

(* synthesize *)
module mkLastFirst();
   let inner <- moduleFix(mkInner);
   rule stop; $finish(0); endrule
   (* execution_order = "inner.two, last, stop" *)
   rule last; $display("last"); endrule
endmodule
// prints: three
// prints: one
// prints: two
// prints: last

//// NamedEitherWay
(* descending_urgency = "early, spare" *)
module mkRivals#(Empty self)();
   Reg#(UInt#(4)) n <- mkReg(0);
   (* preempts = "middle, early" *)
   rule early (n < 4); n <= n + 1; $display("early"); endrule
   Bool isOne = n == 1;
   (* descending_urgency = "middle, spare" *)
   rule middle (isOne); n <= n + 2; $display("middle"); endrule
   Bool isLate = n > 2;
   (* descending_urgency = "early, spare" *)
   rule spare (isLate); n <= n + 1; $display("spare"); $finish(0); endrule
endmodule

(* synthesize *)
module mkNamedEitherWay();
   let rivals <- moduleFix(mkRivals);
endmodule
// prints: early
// prints: middle
// prints: early
// prints: spare

//// MachineInside
module mkSteps#(Empty self)();
   mkAutoFSM(seq $display("a"); par $display("b"); noAction; endpar $display("c"); endseq);
endmodule

(* synthesize *)
module mkMachineInside();
   let steps <- moduleFix(mkSteps);
endmodule
// prints: a
// prints: b
// prints: c
