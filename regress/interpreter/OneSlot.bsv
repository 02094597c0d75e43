// A FIFO of one slot, which is a pipeline FIFO or a bypass FIFO by the ports that it uses.
interface Slot;
   method Action enq(UInt#(32) value);
   method UInt#(32) first();
   method Action deq();
   method Bool notEmpty();
endinterface

module mkSlot#(Integer enqPort)(Slot);
   Integer deqPort = 1 - enqPort;
   Reg#(Bool) full[2] <- mkCReg(2, False);
   Reg#(UInt#(32)) data[2] <- mkCReg(2, 0);

   method Action enq(UInt#(32) value) if (!full[enqPort]);
      data[enqPort] <= value;
      full[enqPort] <= True;
   endmethod

   method UInt#(32) first() if (full[deqPort]) = data[deqPort];

   method Action deq() if (full[deqPort]);
      full[deqPort] <= False;
   endmethod

   method Bool notEmpty() = full[deqPort];
endmodule

module mkBench#(Integer enqPort)();
   Reg#(UInt#(32)) x <- mkReg(0);
   Slot f <- mkSlot(enqPort);

   rule feed;
      f.enq(x);
      x <= x + 1;
   endrule

   rule drain (f.notEmpty);
      $display("%0d", f.first);
      f.deq;
   endrule
endmodule

module mkPipeline();
   Empty _bench <- mkBench(1);
endmodule

module mkBypass();
   Empty _bench <- mkBench(0);
endmodule

// Numbers go forward through a pipeline FIFO, and come back through a bypass FIFO.
module mkRing();
   Reg#(UInt#(32)) x <- mkReg(0);
   Slot forward <- mkSlot(1);
   Slot back <- mkSlot(0);

   rule feed;
      forward.enq(x);
      x <= x + 1;
      if (back.notEmpty) back.deq;
   endrule

   rule drain;
      back.enq(forward.first);
      forward.deq;
   endrule
endmodule
