// Square roots that find so many bits in each cycle. A response is the root, rounded down, and
// whether that was inexact.
package SquareRoot;

import ClientServer :: *;
import FIFO :: *;
import FixedPoint :: *;
import GetPut :: *;
import Recurrence_ :: *;

export mkSquareRooter, mkNonPipelinedSquareRooter, mkFixedPointSquareRooter;

typedef Server#(t, Tuple2#(t, Bool)) SquareRooter#(type t);

// Takes a request in every cycle; the latency is n / 2 / bitsPerCycle + 4.
module mkSquareRooter#(Integer bitsPerCycle)(SquareRooter#(UInt#(n)));
   let _steps <- mkUnrolled(valueOf(TDiv#(n, 2)), bitsPerCycle, rootStep);
   return adapt(beginRooting, _steps, endRooting);
endmodule

// Takes one request at a time; the latency is n / 2 / bitsPerCycle + 2.
module mkNonPipelinedSquareRooter#(Integer bitsPerCycle)(SquareRooter#(UInt#(n)));
   let _steps <- mkLooped(False, valueOf(TDiv#(n, 2)), bitsPerCycle, rootStep);
   return adapt(beginRooting, _steps, endRooting);
endmodule

// The root has half as many significant bits as the type has bits.
module mkFixedPointSquareRooter#(Integer bitsPerCycle)(SquareRooter#(FixedPoint#(i, f)))
   provisos (Add#(i, f, n));
   SquareRooter#(UInt#(n)) rooter <- mkSquareRooter(bitsPerCycle);
   FIFO#(FixedPoint#(i, f)) requests <- mkLFIFO;
   FIFO#(UInt#(TLog#(TAdd#(n, 1)))) shifts <- mkLFIFO;
   FIFO#(Tuple2#(FixedPoint#(i, f), Bool)) responses <- mkLFIFO;

   // Shifts as far up as leaves an even number of bits after the point.
   rule start;
      let x <- toGet(requests).get;
      let zeros = countZerosMSB(pack(x));
      let shift = lsb(zeros) == fromInteger(mod(valueOf(f), 2)) ? zeros : zeros - 1;
      rooter.request.put(unpack(pack(x) << shift));
      shifts.enq(shift);
   endrule

   rule finish;
      match {.root, .inexact} <- rooter.response.get;
      let shift <- toGet(shifts).get;
      responses.enq(tuple2(unpack(pack(root) << div(valueOf(f), 2) >> (shift >> 1)), inexact));
   endrule

   return toGPServer(requests, responses);
endmodule

endpackage
