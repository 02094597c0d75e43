// A small DMA engine with an arbiter, a declared urgency and several orderings: a design to try
// --report on. Three rules share the write port of its memory.
package Dma;

import FIFO::*;
import RegFile::*;

interface Dma;
   method Action start(UInt#(8) from, UInt#(8) length);
   method Action flush;
   method Bool busy;
endinterface

(* synthesize, arbitrate = "store, scrub, log" *)
module mkDma(Dma);
   RegFile#(UInt#(8), Bit#(32)) memory <- mkRegFileFull;
   FIFO#(Bit#(32)) words <- mkFIFO;
   Reg#(UInt#(8)) source <- mkReg(0);
   Reg#(UInt#(8)) target <- mkReg(0);
   Reg#(UInt#(8)) left <- mkReg(0);
   Reg#(UInt#(8)) swept <- mkReg(0);
   Reg#(UInt#(8)) logged <- mkReg(0);
   Bool running = left != 0;

   rule fetch (running);
      words.enq(memory.sub(source));
      source <= source + 1;
      left <= left - 1;
   endrule

   (* shares = 4 *)
   rule store;
      memory.upd(target, words.first);
      words.deq;
      target <= target + 1;
   endrule

   rule scrub (swept != 255);
      memory.upd(swept, 0);
      swept <= swept + 1;
   endrule

   rule log (logged != target);
      memory.upd(255, extend(pack(target)));
      logged <= target;
   endrule

   (* descending_urgency = "wrap, store" *)
   rule wrap (target > 250);
      target <= target - 250;
   endrule

   method Action start(UInt#(8) from, UInt#(8) length) if (!running);
      source <= from;
      left <= length;
   endmethod
   method Action flush = words.clear;
   method busy = running;
endmodule

endpackage
