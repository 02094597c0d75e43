// A fault is shown in the user's source, with the calls and instantiations that led to it.
import Vector::*;
import FIFO::*;

function Bit#(4) pick(Vector#(4, Bit#(4)) all, Integer i) = all[i];

//// NestedInstances
module mkLeaf#(Integer n)();
   Vector#(4, Reg#(Bool)) flags <- replicateM(mkRegU);
   rule raise;
      flags[n] <= True;  // error: S0015
   endrule
endmodule

module mkBranch#(Integer n)();
   let good <- mkLeaf(1);
   let bad <- mkLeaf(n);
endmodule

(* synthesize *)
module mkNestedInstances();
   let branch <- mkBranch(7);
endmodule
// match: log (?s):17:8: note: in `bad`, instantiated here.*:22:8: note: in `branch`, instantiated
// match: log note: while elaborating rule `branch_bad_raise`
// absent: log note: in `good`

//// NestedCalls
function Bit#(4) pair(Vector#(4, Bit#(4)) all, Integer i);
   return pick(all, i) + pick(all, i + 1);
endfunction

(* synthesize *)
module mkNestedCalls();
   Reg#(Vector#(4, Bit#(4))) row <- mkRegU;
   rule show;
      $display(pair(row, 1));
      $display(pair(row, 3));
   endrule
endmodule
// error: S0015 index 4
// match: log (?s):30:26: note: in `pick`, called here.*:38:16: note: in `pair`, called here

//// ElementOfVector
module mkCell#(Integer n)(Reg#(Bit#(4)));
   Reg#(Bit#(4)) held <- mkReg(fromInteger(n));  // error: T0051 in `cells[16]`, instantiated here
   return held;
endmodule

// Four elements have the fault, and it is reported once.
(* synthesize *)
module mkElementOfVector();
   Vector#(20, Reg#(Bit#(4))) cells <- genWithM(mkCell);
endmodule

//// FaultInTheLibrary
module mkQueue#(Integer depth)();
   FIFO#(Bool) items <- mkSizedFIFO(depth);  // error: S0015 in `queue`, instantiated here
endmodule

(* synthesize *)
module mkFaultInTheLibrary();
   let queue <- mkQueue(0);
endmodule

//// IndependentFaults
(* synthesize *)
module mkIndependentFaults(ReadOnly#(Bit#(4)));
   Reg#(Bit#(4)) nibble <- mkReg(17);  // error: T0051 instance `nibble`
   Bit#(1) shared = nibble[4];  // error: S0015 rule `first`
   rule first; $display(shared); endrule
   // The value that failed above is not taken for one that needs itself.
   rule second; $display(shared); endrule
   rule third; nibble <= nibble / 0; endrule  // error: G0059 rule `third`
   method _read = nibble[7:4];  // error: S0015 method `_read`
endmodule

//// TwoDomains
interface Mixer;
   method Bit#(4) near;
   method Bit#(4) both;
endinterface

(* synthesize *)
module mkTwoDomains#(Clock other)(Mixer);
   Reg#(Bit#(4)) here <- mkRegU;
   Reg#(Bit#(4)) there <- mkRegU(clocked_by other);
   method near = here;
   method both = here + there;  // error: G0007 `there` is in another
endmodule

//// WarningInAnInstance
module mkGrumbler();
   warningM("too narrow");  // warning: S0016 in `inner`, instantiated here
endmodule

(* synthesize *)
module mkWarningInAnInstance();
   let inner <- mkGrumbler;
endmodule

//// FixedPointOfItself
module mkEcho#(Reg#(Bool) self)(Reg#(Bool));
   return self;
endmodule

(* synthesize *)
module mkFixedPointOfItself();
   Reg#(Bool) flag <- moduleFix(mkEcho);  // error: G0104
   rule raise; flag <= True; endrule
endmodule

//// MisspeltTop
// flags: -g mkCuonter
module mkCounter();  // error: T0004 did you mean `mkCounter`?
endmodule
