// flags: --merge-identical-calls
import FIFO::*;
import RegFile::*;

interface Store;
   method Action set(Bool enabled, UInt#(8) x);
   method Action add(UInt#(8) x);
   (* not_idempotent *)
   method Action mark(Bool enabled);
   method UInt#(8) value;
endinterface

(* synthesize *)
module mkStore(Store);
   Reg#(UInt#(8)) n <- mkReg(0);
   Reg#(Bool) marked <- mkReg(False);
   method Action set(Bool enabled, UInt#(8) x); if (enabled) n <= x; endmethod
   method Action add(UInt#(8) x) = n._write(n + x);
   method Action mark(Bool enabled); if (enabled) marked <= True; endmethod
   method value = n;
endmodule

//// Merged
(* synthesize *)
module mkMerged();
   Store store <- mkStore;
   RegFile#(Bool, UInt#(8)) words <- mkRegFileFull;
   Reg#(Bool) done <- mkReg(False);
   rule a (!done); store.set(True, 7); words.upd(True, 9); $display("a"); endrule
   rule b (!done); store.set(True, 7); words.upd(True, 9); $display("b"); done <= True; endrule
   rule show (done); $display("%0d %0d", store.value, words.sub(True)); $finish(0); endrule
endmodule
// prints: a
// prints: b
// prints: 7 9

//// NotMerged
// Each pair would lose an effect, or has different arguments, or has opted out.
(* synthesize *)
module mkNotMerged();
   Store counted <- mkStore;
   Store marked <- mkStore;
   Store differing <- mkStore;
   FIFO#(Bool) queue <- mkFIFO;
   function Rules twice(Action first, Action second) =
      rules
         (* descending_urgency = "winner, loser" *)
         rule winner; first; endrule
         rule loser; second; endrule
      endrules;
   addRules(twice(counted.add(1), counted.add(1)));
   addRules(twice(marked.mark(True), marked.mark(True)));
   addRules(twice(differing.set(True, 1), differing.set(True, 2)));
   addRules(twice(queue.enq(True), queue.enq(True)));
endmodule
// warning: G0021 `loser` can never
// warning: G0021 `loser_1` can never
// warning: G0021 `loser_2` can never
// warning: G0021 `loser_3` can never
