// Keywords, odd strings and empty vectors all give Verilog that the tools accept.
import FIFO::*;
import RegFile::*;
import Vector::*;

//// KeywordNames
module mkInner(Reg#(UInt#(4)));
   Reg#(UInt#(4)) comb <- mkReg(1);
   return comb;
endmodule
(* synthesize *)
module mkKeywordNames();
   Reg#(UInt#(4)) always_ <- mkReg(0);
   Reg#(UInt#(4)) mailbox <- mkReg(2);
   FIFO#(UInt#(4)) uwire <- mkFIFO;
   let s <- mkInner;
   Reg#(UInt#(4)) accept <- mkReg(3);
   rule soft;
      let checker = mailbox + accept;
      uwire.enq(checker * checker);
      mailbox <= checker;
   endrule
   rule strong;
      $display("%0d", uwire.first + s + always_);
      $finish(0);
   endrule
endmodule
// prints: 10

//// OddStrings
(* synthesize, doc = "*/ `define X \\" *)
module mkSays#(parameter String words)();
   rule say; $display("%s", words); endrule
endmodule
(* synthesize *)
module mkOddStrings();
   Reg#(UInt#(2)) n <- mkReg(0);
   mkSays("\"quoted\" \\ `tick /* not */ // a comment");
   (* doc = "ends in a backslash \\" *)
   rule step;
      n <= n + 1;
      if (n == 0) $finish(0);
   endrule
endmodule
// simulator: iverilog
// match: mkOddStrings.v \\"quoted\\" \\\\ \\140tick

//// Escapes
(* synthesize *)
module mkEscapes();
   rule show;
      $display("a\"b\\c\x41\101 100%% `d /* e */");
      $finish(0);
   endrule
endmodule
// prints: a"b\cAA 100% `d /* e */

//// Nothing
interface Hollow;
   method Action put(Bit#(0) nothing, Bit#(2) some);
   method ActionValue#(Bit#(0)) take;
   method Vector#(0, Bool) none(void unit);
endinterface
(* synthesize *)
module mkHollow#(parameter Bit#(0) size, Bit#(0) level)(Hollow);
   FIFO#(Bit#(0)) tokens <- mkFIFO;
   RegFile#(Bit#(0), Bit#(2)) single <- mkRegFileFull;
   RegFile#(Bit#(2), Bit#(0)) blank <- mkRegFileFull;
   Reg#(Bit#(0)) held <- mkReg(size);
   method Action put(Bit#(0) nothing, Bit#(2) some);
      tokens.enq(nothing + level);
      single.upd(nothing, some);
      blank.upd(some, held);
   endmethod
   method ActionValue#(Bit#(0)) take;
      tokens.deq;
      $display("%0d [%0d]", single.sub(0), blank.sub(1));
      return tokens.first;
   endmethod
   method none(unit) = nil;
endmodule
(* synthesize *)
module mkNothing();
   let hollow <- mkHollow(0, 0);
   Reg#(Bool) taken <- mkReg(False);
   rule give; hollow.put(0, 3); endrule
   rule get (!taken); let token <- hollow.take; taken <= token == 0; endrule
   rule stop (taken); $finish(0); endrule
endmodule
// ports: mkHollow CLK<1 RST_N<1 put_some<2 EN_put<1 EN_take<1 RDY_put>1 RDY_take>1 RDY_none>1
// prints: 3 [0]
