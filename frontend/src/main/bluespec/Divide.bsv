// Dividers that find so many bits of the quotient in each cycle. A request is a dividend and a
// divisor, whose quotient must fit the divisor's width; a response is a quotient and a remainder.
package Divide;

import ClientServer :: *;
import FIFO :: *;
import GetPut :: *;
import Recurrence_ :: *;

export mkDivider, mkSignedDivider, mkNonPipelinedDivider, mkNonPipelinedSignedDivider;

typedef Server#(Tuple2#(whole, half), Tuple2#(half, half)) Divider#(type whole, type half);

// The low half of the dividend leaves the top of low as the quotient enters at the bottom.
typedef struct {
   Bit#(n) remainder;
   Bit#(n) low;
   Bit#(n) divisor;
} Dividing#(numeric type n) deriving (Bits);

function Dividing#(n) beginDividing(Tuple2#(UInt#(TAdd#(n, n)), UInt#(n)) request) =
   unpack(pack(request));

function Dividing#(n) divideStep(Dividing#(n) d);
   let partial = {d.remainder, msb(d.low)};
   Bool fits = partial >= zeroExtend(d.divisor);
   return Dividing {remainder: truncate(fits ? partial - zeroExtend(d.divisor) : partial),
                    low: d.low << 1 | primOneIf(fits), divisor: d.divisor};
endfunction

function Tuple2#(UInt#(n), UInt#(n)) endDividing(Dividing#(n) d) =
   tuple2(unpack(d.low), unpack(d.remainder));

// Takes a request in every cycle; the latency is n / bitsPerCycle + 4.
module mkDivider#(Integer bitsPerCycle)(Divider#(UInt#(m), UInt#(n))) provisos (Add#(n, n, m));
   let _steps <- mkUnrolled(valueOf(n), bitsPerCycle, divideStep);
   return adapt(beginDividing, _steps, endDividing);
endmodule

// Takes one request at a time; the latency is n / bitsPerCycle + 2. As with bsc, the first request
// is taken no earlier than n / bitsPerCycle + 1 cycles after reset.
module mkNonPipelinedDivider#(Integer bitsPerCycle)(Divider#(UInt#(m), UInt#(n)))
   provisos (Add#(n, n, m));
   let _steps <- mkLooped(True, valueOf(n), bitsPerCycle, divideStep);
   return adapt(beginDividing, _steps, endDividing);
endmodule

// Divides the magnitudes while the signs wait. The quotient is rounded towards zero.
function Divider#(Int#(m), Int#(n)) withSigns(Divider#(UInt#(m), UInt#(n)) magnitudes,
                                              FIFO#(Tuple2#(Bool, Bool)) signs);
   function UInt#(k) magnitude(Int#(k) x) = unpack(pack(abs(x)));
   function Int#(n) signed_(Bool negative, UInt#(n) x) = unpack(pack(negative ? negate(x) : x));
   return interface Server;
      interface Put request;
         method Action put(operands);
            match {.dividend, .divisor} = operands;
            magnitudes.request.put(tuple2(magnitude(dividend), magnitude(divisor)));
            signs.enq(tuple2((dividend < 0) != (divisor < 0), dividend < 0));
         endmethod
      endinterface
      interface Get response;
         method ActionValue#(Tuple2#(Int#(n), Int#(n))) get();
            match {.quotient, .remainder} <- magnitudes.response.get;
            signs.deq;
            return tuple2(signed_(tpl_1(signs.first), quotient),
                          signed_(tpl_2(signs.first), remainder));
         endmethod
      endinterface
   endinterface;
endfunction

module mkSignedDivider#(Integer bitsPerCycle)(Divider#(Int#(m), Int#(n))) provisos (Add#(n, n, m));
   let magnitudes <- mkDivider(bitsPerCycle);
   let signs <- mkSizedFIFO(wholeCycles(valueOf(n), bitsPerCycle) + 2);
   return withSigns(magnitudes, signs);
endmodule

module mkNonPipelinedSignedDivider#(Integer bitsPerCycle)(Divider#(Int#(m), Int#(n)))
   provisos (Add#(n, n, m));
   let magnitudes <- mkNonPipelinedDivider(bitsPerCycle);
   let signs <- mkLFIFO;
   return withSigns(magnitudes, signs);
endmodule

endpackage
