// A counter that another clock domain can read, since only one bit of it changes at each step.
package GrayCounter;

import Clocks::*;
import Gray::*;

export GrayCounter(..), mkGrayCounter, Gray::*;

interface GrayCounter#(numeric type n);
   method Action incr();
   method Action decr();
   method Action sWriteBin(Bit#(n) value);
   method Bit#(n) sReadBin();
   method Action sWriteGray(Gray#(n) value);
   method Gray#(n) sReadGray();
   method Bit#(n) dReadBin();
   method Gray#(n) dReadGray();
endinterface

module mkGrayCounter#(Gray#(n) first, Clock dClk, Reset dRstN)(GrayCounter#(n))
   provisos (Add#(1, rest, n));
   CrossingReg#(Gray#(n)) source <- mkNullCrossingRegA(dClk, first);
   Reg#(Gray#(n)) sampled <- mkRegA(first, clocked_by dClk, reset_by dRstN);
   Reg#(Gray#(n)) settled <- mkRegA(first, clocked_by dClk, reset_by dRstN);
   PulseWire rising <- mkPulseWire;
   PulseWire falling <- mkPulseWire;

   (* fire_when_enabled, no_implicit_conditions *)
   rule step (rising != falling);
      source <= rising ? grayIncr(source) : grayDecr(source);
   endrule

   (* fire_when_enabled, no_implicit_conditions *)
   rule synchronize;
      sampled <= source.crossed;
      settled <= sampled;
   endrule

   method incr = rising.send;
   method decr = falling.send;
   method sWriteBin(value) = source._write(grayEncode(value));
   method sReadBin = grayDecode(source);
   method sWriteGray(value) = source._write(value);
   method sReadGray = source;
   method dReadBin = grayDecode(settled);
   method dReadGray = settled;
endmodule

endpackage
