// For the library's own use: calculations that repeat one step, and the circuits that run them.
package Recurrence_;

import ClientServer :: *;
import FIFO :: *;
import GetPut :: *;

// One cycle of a pipeline: holds what f makes of each item from the source.
module mkStage#(function b f(a x), Get#(a) source)(Get#(b)) provisos (Bits#(b, n));
   FIFO#(b) held <- mkLFIFO;

   rule advance;
      let x <- source.get;
      held.enq(f(x));
   endrule

   return toGet(held);
endmodule

function Server#(a, d) adapt(function b before_(a x), Server#(b, c) inner, function d after(c x)) =
   interface Server;
      interface Put request;
         method put(x) = inner.request.put(before_(x));
      endinterface
      interface Get response;
         method get = liftM(after, inner.response.get);
      endinterface
   endinterface;

function t repeated(Integer times, function t step(t x), t start) =
   times <= 0 ? start : repeated(times - 1, step, step(start));

function Integer wholeCycles(Integer steps, Integer perCycle) =
   perCycle < 1 ? error("at least one step must be done in each cycle") : div(steps, perCycle);

// Takes a request in every cycle, and answers it steps / perCycle + 4 cycles later.
module mkUnrolled#(Integer steps, Integer perCycle, function t step(t x))(Server#(t, t))
   provisos (Bits#(t, n));
   FIFO#(t) requests <- mkLFIFO;
   Get#(t) latest = toGet(requests);
   for (Integer i = 0; i < wholeCycles(steps, perCycle) + 3; i = i + 1) begin
      Get#(t) stage <- mkStage(repeated(min(perCycle, steps - i * perCycle), step), latest);
      latest = stage;
   end
   return toGPServer(requests, latest);
endmodule

// Takes one request at a time, and answers it steps / perCycle + 2 cycles later. If it warms up, it
// takes none until steps / perCycle + 1 cycles after reset.
module mkLooped#(Bool warmsUp, Integer steps, Integer perCycle, function t step(t x))
                (Server#(t, t)) provisos (Bits#(t, n));
   Integer cycles = wholeCycles(steps, perCycle) + 1;
   Reg#(t) state <- mkRegU;
   Reg#(UInt#(TLog#(TAdd#(n, 2)))) cycle <- mkReg(warmsUp ? 0 : fromInteger(cycles));
   Reg#(Bool) busy[2] <- mkCReg(2, False);
   RWire#(t) started <- mkRWire;
   Bool finished = cycle == fromInteger(cycles);

   (* fire_when_enabled, no_implicit_conditions *)
   rule work;
      if (started.wget matches tagged Valid .first) begin
         state <= first;
         cycle <= 0;
      end
      else if (!finished) begin
         t some = repeated(mod(steps, perCycle), step, state);
         state <= cycle == 0 ? some : repeated(perCycle - mod(steps, perCycle), step, some);
         cycle <= cycle + 1;
      end
   endrule

   interface Put request;
      method Action put(t first) if (!busy[1] && finished);
         started.wset(first);
         busy[1] <= True;
      endmethod
   endinterface

   interface Get response;
      method ActionValue#(t) get() if (busy[0] && finished);
         busy[0] <= False;
         return state;
      endmethod
   endinterface
endmodule

// A square root that gains one bit for each two that it takes from the top of the radicand.
typedef struct {
   UInt#(TAdd#(h, 2)) remainder;
   UInt#(TAdd#(h, h)) radicand;
   UInt#(h) root;
} Rooting#(numeric type h) deriving (Bits);

function Rooting#(TDiv#(n, 2)) beginRooting(UInt#(n) x) =
   Rooting {remainder: 0, radicand: unpack(primBitSlice(pack(x), 0)), root: 0};

function Rooting#(h) rootStep(Rooting#(h) r);
   Bit#(2) next = primBitSlice(pack(r.radicand), max(2 * valueOf(h) - 2, 0));
   UInt#(TAdd#(h, 2)) partial = r.remainder << 2 | unpack(zeroExtend(next));
   UInt#(TAdd#(h, 2)) trial = unpack({pack(r.root), 2'b01});
   Bool fits = partial >= trial;
   return Rooting {remainder: fits ? partial - trial : partial, radicand: r.radicand << 2,
                   root: r.root << 1 | unpack(primOneIf(fits))};
endfunction

// The root, rounded down, and whether that was inexact.
function Tuple2#(UInt#(n), Bool) endRooting(Rooting#(TDiv#(n, 2)) r) =
   tuple2(unpack(primBitSlice(pack(r.root), 0)), r.remainder != 0);

function Tuple2#(UInt#(n), Bool) integerSquareRoot(UInt#(n) x) =
   endRooting(repeated(valueOf(TDiv#(n, 2)), rootStep, beginRooting(x)));

endpackage
