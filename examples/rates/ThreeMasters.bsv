// Three masters share a bus. Without their targets, the first would starve the others.
package ThreeMasters;

import Tally::*;

(* synthesize *)
module mkThreeMasters();
   Reg#(UInt#(16)) bus <- mkReg(0);
   Tally videos <- mkTally("video");
   Tally disks <- mkTally("disk");
   Tally serials <- mkTally("serial");

   (* target_rate = 0.6 *)
   rule video;  bus <= bus + 1; videos.count;  endrule

   (* target_rate = 0.28 *)
   rule disk;   bus <= bus + 2; disks.count;   endrule

   (* target_rate = 0.12 *)
   rule serial; bus <= bus + 3; serials.count; endrule
endmodule

endpackage
