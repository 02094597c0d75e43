// Small designs, each for one corner of the interpreter.
import Clocks::*;
import FIFOF::*;
import Randomizable::*;
import RegFile::*;

module mkTwoWriters();
   Reg#(UInt#(4)) r <- mkReg(0);
   rule show; $display("%0d", r); endrule
   rule one; r <= 1; endrule
   rule two; r <= 2; endrule
endmodule

// `both` must not take the two flags for false once `raise` has set them.
module mkStaleConjunction();
   Reg#(Bool) a <- mkReg(False);
   Reg#(Bool) b <- mkReg(False);
   rule raise (!a && !b); a <= True; b <= True; endrule
   rule both; $display(a && b); endrule
endmodule

module mkTwiceInOneRule();
   Reg#(UInt#(4)) r <- mkReg(0);
   rule twice; r <= 1; r <= 2; endrule
endmodule

module mkSelfFeeding();
   Wire#(UInt#(4)) w <- mkUnsafeDWire(0);
   rule spin; w <= w + 1; endrule
endmodule

// Each guard mentions the other rule's wire, but the piece `put_F` does not depend on it.
module mkSeemingLoop();
   Reg#(Bool) empty <- mkReg(True);
   PulseWire taken <- mkPulseWire;
   PulseWire passed <- mkPulseWire;
   rule put (taken || empty);
      (* split *)
      if (!empty) $display("stored"); else passed.send;
   endrule
   rule take (passed || !empty);
      taken.send;
      $display("taken");
   endrule
endmodule

interface Cell;
   method Action put(UInt#(8) value);
   method UInt#(8) get();
endinterface

(* synthesize *)
module mkCell(Cell);
   Reg#(UInt#(8)) in <- mkReg(0);
   Reg#(UInt#(8)) out <- mkReg(0);
   rule copy; out <= in; endrule
   method Action put(UInt#(8) value); in <= value; endmethod
   method get = out;
endmodule

// `drive` goes after the child's rule when it puts, and before it when it gets.
module mkChangingOrder();
   Reg#(UInt#(8)) n <- mkReg(0);
   Cell child <- mkCell;
   rule drive;
      n <= n + 1;
      if (n == 0) child.put(7); else $display("%0d", child.get);
   endrule
endmodule

module mkUnreset();
   Reg#(Bit#(8)) r <- mkRegU;
   rule count; $display("%h", r); r <= r + 1; endrule
endmodule

module mkUndefined();
   Reg#(Bit#(8)) r <- mkReg(1);
   rule show; $display("%h", r); r <= ?; endrule
endmodule

module mkFatal();
   rule fail; $fatal(1, "broken"); $display("unseen"); endrule
endmodule

module mkPlus();
   rule ask;
      Bool given <- $test$plusargs("fast");
      $display(given);
      $finish;
   endrule
endmodule

module mkIdling();
   Reg#(Bool) r <- mkReg(False);
   rule set; r <= True; endrule
endmodule

module mkUnderflow();
   FIFOF#(Bool) f <- mkUGFIFOF;
   rule take; f.deq; endrule
endmodule

module mkLoaded();
   RegFile#(Bit#(2), Bit#(8)) words <- mkRegFileFullLoad("words.hex");
   rule show; $display("%h %h", words.sub(0), words.sub(3)); $finish; endrule
endmodule

module mkCopier();
   Reg#(Maybe#(File)) source <- mkReg(tagged Invalid);
   Reg#(File) target <- mkRegU;
   rule open (!isValid(source));
      File from <- $fopen("from.txt", "r");
      File to <- $fopen("to.txt", "w");
      source <= tagged Valid from;
      target <= to;
   endrule
   rule copy (source matches tagged Valid .from);
      int c <- $fgetc(from);
      if (c < 0) $finish; else $fwrite(target, "%c", c + 1);
   endrule
endmodule

module mkDice();
   Randomize#(UInt#(8)) die <- mkConstrainedRandomizer(1, 6);
   Reg#(UInt#(4)) n <- mkReg(0);
   rule count; n <= n + 1; if (n == 0) die.cntrl.init; endrule
   rule roll; let face <- die.next; $write("%0d", face); if (n == 8) $finish(0); endrule
endmodule

module mkTwoClocks();
   Clock other <- mkAbsoluteClock(3, 8);
   Reg#(Bool) r <- mkRegU(clocked_by other, reset_by noReset);
endmodule

module mkWithArgument#(Bool flag)();
   rule show; $display(flag); endrule
endmodule
