import FIFOF::*;

//// FullnessIsOneSignal
// `notEmpty` and the readiness of `deq` are one port, so these rules are exclusive.
(* synthesize *)
module mkFullnessIsOneSignal();
   FIFOF#(Bool) queue <- mkFIFOF;
   Reg#(UInt#(4)) n <- mkReg(0);
   rule drain; queue.deq; n <= n + 1; endrule
   rule idle (!queue.notEmpty); n <= n + 2; endrule
endmodule

//// OnePortTwoRules
interface Squarer;
   method UInt#(8) square(UInt#(8) x);
endinterface

(* synthesize *)
module mkSquarer(Squarer);
   method square(x) = x * x;
endmodule

(* synthesize *)
module mkOnePortTwoRules();
   Squarer unit <- mkSquarer;
   Reg#(UInt#(8)) n <- mkReg(2);
   rule even (n % 2 == 0); $display("%0d", unit.square(n)); n <= n + 1; endrule
   rule odd (n % 2 == 1); $display("%0d", unit.square(n + 2)); $finish(0); endrule
endmodule
// prints: 4
// prints: 25

//// RuleInsideMethod
(* synthesize *)
module mkRuleInsideMethod(WriteOnly#(UInt#(4)));
   Reg#(UInt#(4)) total <- mkReg(0);
   Reg#(UInt#(4)) step <- mkReg(0);
   Reg#(UInt#(4)) latest <- mkReg(0);
   rule grow; total <= total + step; endrule
   rule follow; step <= latest; endrule
   method Action _write(x); // error: G0095
      total <= total + x;
      latest <= x;
   endmethod
endmodule

//// ReadsTakeTurns
// flags: -resource-simple
interface Table;
   method UInt#(8) at(UInt#(8) index);
endinterface

(* synthesize *)
module mkTable(Table);
   method at(index) = index + 1;
endmodule

(* synthesize *)
module mkReadsTakeTurns();
   Table lookUp <- mkTable;
   Reg#(Bool) wanted <- mkRegU;
   rule first (wanted); $display(lookUp.at(1)); endrule
   rule second; $display(lookUp.at(2)); endrule // warning: G0010 more ports
endmodule

//// ReadOutsideAnyRule
// An argument of a child is a call too, and needs a port of its own.
(* synthesize *)
module mkShow#(UInt#(8) x)(ReadOnly#(UInt#(8)));
   method _read = x;
endmodule

(* noinline *)
function UInt#(8) successor(UInt#(8) x) = x + 1;

(* synthesize *)
module mkReadOutsideAnyRule();
   Reg#(UInt#(8)) n <- mkReg(4);
   let shown <- mkShow(successor(n));
   rule show; $display("%0d", shown); n <= n; $finish(0); endrule
endmodule
// prints: 5
