// One of each kind of primitive that holds state, with every part in use.
import BRAMCore::*;
import FIFO::*;
import RegFile::*;

interface Stores;
   interface FIFO#(Bit#(7)) two;
   interface FIFO#(Bit#(7)) loopy;
   interface FIFO#(Bit#(7)) sized;
   interface FIFO#(Bit#(7)) loopySized;
   interface FIFO#(void) counting;
   interface RegFile#(Bit#(4), Bit#(5)) file;
   interface BRAM_PORT#(Bit#(4), Bit#(5)) single;
   interface BRAM_DUAL_PORT#(Bit#(4), Bit#(5)) dual;
endinterface

(* synthesize *)
module mkStores(Stores);
   let a <- mkFIFO;
   let b <- mkLFIFO;
   let c <- mkSizedFIFO(6);
   let d <- mkLSizedFIFO(3);
   let e <- mkSizedFIFO(9);
   let f <- mkRegFile(2, 11);
   let g <- mkBRAMCore1(12, False);
   let h <- mkBRAMCore2(12, True);
   interface two = a;
   interface loopy = b;
   interface sized = c;
   interface loopySized = d;
   interface counting = e;
   interface file = f;
   interface single = g;
   interface dual = h;
endmodule
