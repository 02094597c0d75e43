// A pipeline of three FIFOs behaves as one queue that holds finished results.
//
//    gavel refines FifoChain.bsv mkChain mkQueue --relation mkSameContents
package FifoChain;

import FIFOF::*;
import SpecialFIFOs::*;
import Vector::*;

typedef Bit#(32) Word;

interface Stream;
   method Action enq(Word x);
   method Action deq;
   method Word first;
endinterface

function Word scramble(Word x) = x ^ (x << 13);
function Word offset(Word x) = x + 'h9e3779b9;

// The implementation: one function between each FIFO and the next.
(* synthesize *)
module mkChain(Stream);
   FIFOF#(Word) raw <- mkPipelineFIFOF;
   FIFOF#(Word) scrambled <- mkPipelineFIFOF;
   FIFOF#(Word) finished <- mkPipelineFIFOF;

   rule stage1; scrambled.enq(scramble(raw.first)); raw.deq; endrule
   rule stage2; finished.enq(offset(scrambled.first)); scrambled.deq; endrule

   method enq = raw.enq;
   method deq = finished.deq;
   method first = finished.first;
endmodule

// The specification: no rules, and the oldest item is items[0].
module mkQueue(Stream);
   Reg#(Vector#(3, Word)) items <- mkRegU;
   Reg#(UInt#(2)) count <- mkReg(0);

   method Action enq(Word x) if (count < 3);
      items[count] <= offset(scramble(x));
      count <= count + 1;
   endmethod

   method Action deq if (count > 0);
      items <= rotate(items);
      count <= count - 1;
   endmethod

   method first if (count > 0) = items[0];
endmodule

interface SameContents;
   method Bool counts;
   method Bool oldest;
   method Bool middle;
   method Bool newest;
endinterface

// The relation: the queue holds what each item in the chain will become. An instance named impl_x
// or spec_x stands for x in that module. A clause need hold only when it is ready, and so the last
// three say nothing of an empty FIFO.
module mkSameContents(SameContents);
   FIFOF#(Word) impl_raw <- mkPipelineFIFOF;
   FIFOF#(Word) impl_scrambled <- mkPipelineFIFOF;
   FIFOF#(Word) impl_finished <- mkPipelineFIFOF;
   Reg#(Vector#(3, Word)) spec_items <- mkRegU;
   Reg#(UInt#(2)) spec_count <- mkRegU;

   function UInt#(2) size(FIFOF#(Word) fifo) = fifo.notEmpty ? 1 : 0;
   let aheadOfRaw = size(impl_finished) + size(impl_scrambled);

   method counts = spec_count == aheadOfRaw + size(impl_raw);
   method oldest = spec_items[0] == impl_finished.first;
   method middle = spec_items[size(impl_finished)] == offset(impl_scrambled.first);
   method newest = spec_items[aheadOfRaw] == offset(scramble(impl_raw.first));
endmodule

endpackage
