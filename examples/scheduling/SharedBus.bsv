// Three masters share a bus. The display wants it in every cycle, so the others starve until the
// design is compiled with --arbiter=round-robin. The display then gets every other cycle.
package SharedBus;

import Vector::*;

typedef enum { Display, Core, Disk } Master deriving (Bits, Eq, FShow);

interface SharedBus;
   method UInt#(8) transfers(Master master);
endinterface

(* synthesize *)
module mkSharedBus(SharedBus);
   Wire#(Master) bus <- mkWire;
   Vector#(3, Reg#(UInt#(8))) counts <- replicateM(mkReg(0));

   (* shares = 2 *)
   rule display; bus <= Display; endrule
   rule core; bus <= Core; endrule
   rule disk; bus <= Disk; endrule

   rule memory;
      counts[pack(bus)] <= counts[pack(bus)] + 1;
   endrule

   method transfers(master) = counts[pack(master)];
endmodule

(* synthesize *)
module mkSharedBusTest();
   SharedBus system <- mkSharedBus;
   Reg#(UInt#(8)) cycle <- mkReg(0);

   rule tick;
      cycle <= cycle + 1;
   endrule

   rule show (cycle >= 100);
      Master master = unpack(truncate(pack(cycle - 100)));
      $display(fshow(master), ": %0d", system.transfers(master));
      if (master == Disk) $finish(0);
   endrule
endmodule

endpackage
