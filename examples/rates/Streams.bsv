// The targets are on the ends of two pipelines, whose first stages compete with a third rule for
// one memory port. The shares that meet them are found through the FIFOs.
package Streams;

import FIFO::*;
import Tally::*;

(* synthesize *)
(* target_rate playAudio = 0.125 *)
(* target_rate playVideo = 3.0 * playAudio *)
module mkStreams();
   Reg#(UInt#(16)) port <- mkReg(0);
   FIFO#(UInt#(16)) samples <- mkFIFO;
   FIFO#(UInt#(16)) blocks <- mkFIFO;
   FIFO#(UInt#(16)) pixels <- mkFIFO1;
   Tally audio <- mkTally("playAudio");
   Tally video <- mkTally("playVideo");

   rule refresh;    port <= port + 1;                    endrule
   rule fetchAudio; port <= port + 2; samples.enq(port); endrule
   rule fetchVideo; port <= port + 3; blocks.enq(port);  endrule

   rule decode;    blocks.deq; pixels.enq(~blocks.first); endrule
   rule playAudio; samples.deq; audio.count;              endrule
   rule playVideo; pixels.deq; video.count;               endrule
endmodule

endpackage
