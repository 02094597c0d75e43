// A counter that can go up and down in the same cycle.
package Counter;

export Counter(..), mkCounter, mkUnsafeCounter;

interface Counter#(numeric type n);
   method Action inc(Bit#(n) _1);
   method Action dec(Bit#(n) _1);
   method Action up();
   method Action down();
   method Bit#(n) value();
   method Action setC(Bit#(n) _1);  // this cycle's steps still count
   method Action setF(Bit#(n) _1);  // this cycle's steps are lost
   method Action clear();
endinterface

interface RawCounter#(numeric type n);
   method Action addA(Bit#(n) amount);
   method Action addB(Bit#(n) amount);
   method Action setC(Bit#(n) x);
   method Action setF(Bit#(n) x);
   method Bit#(n) value();
endinterface

// readStep is how value is scheduled against the steps, and stepForce how they are against setF.
`define COUNTER(name, readStep, stepForce) \
   import "BVI" Counter = \
   module name#(Bit#(n) resetValue)(RawCounter#(n)); \
      parameter width = valueOf(n); \
      parameter init = resetValue; \
      default_clock clk(CLK, (* unused *) CLK_GATE); \
      default_reset rst(RST); \
      method addA(DATA_A) enable(ADDA); \
      method addB(DATA_B) enable(ADDB); \
      method setC(DATA_C) enable(SETC); \
      method setF(DATA_F) enable(SETF); \
      method Q_OUT value(); \
      schedule value CF value; \
      schedule value readStep (addA, addB); \
      schedule value SB (setC, setF); \
      schedule (addA, addB, setC) CF (addA, addB, setC); \
      schedule (addA, addB, setC) stepForce setF; \
      schedule setF SBR setF; \
   endmodule

`COUNTER(ordered, SB, SBR)
`COUNTER(unordered, CF, SB)

function Counter#(n) counterOf(RawCounter#(n) raw) =
   interface Counter;
      method inc(amount) = raw.addA(amount);
      method dec(amount) = raw.addB(-amount);
      method up = raw.addA(1);
      method down = raw.addB('1);
      method value = raw.value;
      method setC(x) = raw.setC(x);
      method setF(x) = raw.setF(x);
      method clear = raw.setF(0);
   endinterface;

function m#(Counter#(n)) mkCounter(Bit#(n) resetValue) provisos (IsModule#(m, c)) =
   liftM(counterOf, ordered(resetValue));

function m#(Counter#(n)) mkUnsafeCounter(Bit#(n) resetValue) provisos (IsModule#(m, c)) =
   liftM(counterOf, unordered(resetValue));

endpackage
