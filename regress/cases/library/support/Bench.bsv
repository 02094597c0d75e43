// Lets several checks share one simulation.
package Bench;

import ConfigReg::*;

// The number of the cycle, and lines of output that start with it.
interface Log;
   method UInt#(8) cycle();
   method Action at(Fmt text);
endinterface

// The simulation ends after so many cycles. Nothing is printed in the last, whatever the order.
module mkLog#(UInt#(8) length)(Log);
   Reg#(UInt#(8)) now <- mkConfigReg(0);

   rule tick;
      now <= now + 1;
      if (now == length) $finish(0);
   endrule

   method cycle = now;
   method at(text) = now < length ? $display("%0d ", now, text) : noAction;
endmodule

// The queue, between a producer that always offers and a consumer that pauses for four cycles.
// In cycle 12 it prints, for each cycle so far, whether a value went in and which came out.
module mkTrace#(Log log, String name, function Action put(UInt#(4) x),
                ActionValue#(UInt#(4)) get)(Empty);
   Reg#(UInt#(4)) next <- mkReg(1);
   Reg#(Bit#(12)) entries <- mkReg(0);
   Reg#(Bit#(48)) exits <- mkReg(0);
   PulseWire entered <- mkPulseWire;
   Wire#(UInt#(4)) left <- mkDWire(0);

   rule produce;
      put(next);
      next <= next + 1;
      entered.send;
   endrule

   rule consume (log.cycle < 3 || log.cycle > 6);
      UInt#(4) value <- get;
      left <= value;
   endrule

   rule record;
      entries <= truncate({entries, pack(entered)});
      exits <= truncate({exits, pack(left)});
      if (log.cycle == 12) $display("%b %h %s", entries, exits, name);
   endrule
endmodule

endpackage
