// An operand that makes no difference to the result need not be ready.
import FIFO::*;
import Vector::*;

typedef struct { Bit#(4) a; Bit#(4) b; } Pair deriving (Bits);

(* synthesize *)
module mkUnneeded();
   FIFO#(Bool) flags <- mkFIFO;
   FIFO#(Pair) pairs <- mkFIFO;
   FIFO#(void) tokens <- mkFIFO;
   Reg#(Bit#(4)) n <- mkReg(5);

   rule fires;
      Pair chosen = flags.first ? Pair { a: 1, b: n } : Pair { a: 2, b: n };
      Pair updated = pairs.first;
      updated.a = 3;
      Pair repacked = unpack({pairs.first.a, n});
      Vector#(2, Bit#(4)) same = replicate(n);
      if (flags.first) noAction;
      $display("%0d %0d %0d %0d %0d %0d", chosen.b, updated.a, repacked.b, same[pack(flags.first)],
               flags.first && False, tokens.first);
   endrule

   rule armsDiffer; $display(flags.first ? n : 0); endrule
   rule partIsTaken; let both = {pairs.first.a, n}; $display(both[4]); endrule
   rule fieldIsKept; Pair updated = pairs.first; updated.a = 3; $display(updated.b); endrule

   rule stop; n <= 0; $finish(0); endrule
endmodule
// prints: 5 3 5 5 0 0
