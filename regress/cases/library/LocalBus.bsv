import LBus::*;
import ModuleContext::*;

module [ModuleContext#(LBusContext)] mkDevice(Empty);
   Reg#(Bit#(3)) control <- mkLbRegRW(4, 2, 3);
   Reg#(Bit#(3)) status <- mkLbOffset(256, mkLbRegRO(8, 1, 5));
   Accum#(8) events <- mkLbAccum(12, 3, 1);
   Reg#(UInt#(8)) age <- mkReg(0);
   rule tick;
      age <= age + 1;
      if (age == 9) status <= 6;
      if (age == 65) $display("control %0d", control);
   endrule
   rule count (age == 2 || age == 35);
      events.add(4);
   endrule
endmodule

(* synthesize *)
module [Module] mkLocalBus();
   let top <- mkLbTop(mkLbFanout, mkDevice);
   Reg#(UInt#(8)) cycle <- mkReg(0);
   rule drive;
      Bit#(24) address = cycle == 0 || cycle == 50 ? 260 : (cycle == 10 ? 8 : 12);
      top.bus.req(cycle % 10 == 0 || cycle == 3, cycle == 50 ? LbWrite : LbRead, address, 'h18);
   endrule
   rule watch;
      cycle <= cycle + 1;
      if (top.bus.ack == 1) $display("%0d: %h", cycle, top.bus.rdDat);
      if (cycle == 70) $finish(0);
   endrule
endmodule
// prints: 9: 0000000c
// prints: 19: 0000000c
// prints: 29: 00000028
// prints: 39: 00000000
// prints: 49: 00000020
// prints: control 6
