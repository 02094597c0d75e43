import Clocks::*;
import Connectable::*;

//// ResetOfAnotherDomain
(* synthesize *)
module mkStray#(Clock other)();
   Reg#(Bool) flag <- mkReg(False, clocked_by other);  // error: G0042
endmodule

//// ResetTakesItsFirstClock
// The child's use of its reset settles the domain in which the parent must supply it.
(* synthesize *)
module mkUser#(Clock pixel, Reset blank)();
   Reg#(Bool) flag <- mkReg(False, clocked_by pixel, reset_by blank);
endmodule

(* synthesize *)
module mkSupplier#(Clock pixel)();
   Reset own <- exposeCurrentReset;
   Empty user <- mkUser(pixel, own);  // error: G0042 `blank`
endmodule

//// GateIsNeeded
// A child with no gate port may take a gated clock only if none of its rules depends on the gate.
(* synthesize *)
module mkPassive(Reg#(Bool));
   Reg#(Bool) flag <- mkRegU;
   return asReg(flag);
endmodule

(* synthesize *)
module mkActive();
   Reg#(Bool) flag <- mkRegU;
   rule toggle;
      flag <= !flag;
   endrule
endmodule

(* synthesize *)
module mkOwner();
   GatedClockIfc gate <- mkGatedClockFromCC(True);
   Reg#(Bool) passive <- mkPassive(clocked_by gate.new_clk);
   Empty active <- mkActive(clocked_by gate.new_clk);  // error: G0063
endmodule

//// GateIsUsed
(* synthesize, default_gate_unused *)
module mkActive();  // error: G0077
   Reg#(Bool) flag <- mkRegU;
   rule toggle;
      flag <= !flag;
   endrule
endmodule

//// Kinship
(* synthesize, gate_all_clocks, clock_ancestors = "default_clock AOF derived" *)
module mkDescending#(Clock derived)();
endmodule

(* synthesize, clock_family = "default_clock, relative" *)
module mkRelated#(Clock relative)();
endmodule

(* synthesize *)
module mkOwner#(Clock stranger)();
   Clock own <- exposeCurrentClock;
   GatedClockIfc gate <- mkGatedClockFromCC(True);
   Empty forwards <- mkDescending(gate.new_clk);
   Empty backwards <- mkDescending(own, clocked_by gate.new_clk);  // error: G0086
   Empty near <- mkRelated(gate.new_clk);
   Empty far <- mkRelated(stranger);  // error: G0037
endmodule

//// ArgumentOfAnotherDomain
(* synthesize *)
module mkSink#(Bool level)();
endmodule

(* synthesize *)
module mkSource#(Clock other)();
   Reg#(Bool) flag <- mkRegU(clocked_by other);
   Empty sink <- mkSink(flag);  // error: G0082
endmodule

//// HiddenClock
(* synthesize *)
module mkHidden(ReadOnly#(Bool));
   ClockDividerIfc divider <- mkClockDivider(2);
   Reg#(Bool) flag <- mkRegU(clocked_by divider.slowClock);
   method _read = flag;  // error: G0045
endmodule

//// NoDefaultClock
(* synthesize, no_default_clock *)
module mkUnclocked();
   Reg#(Bool) flag <- mkRegU;  // error: G0118
endmodule

//// UndefinedClock
(* synthesize *)
module mkVague();
   Reg#(Bool) flag <- mkRegU(clocked_by ?);  // error: G0047
endmodule

//// ChosenClock
(* synthesize *)
module mkChooser#(Clock left, Clock right, Bool useLeft)();
   GatedClockIfc gate <- mkGatedClock(True, useLeft ? left : right);  // error: G0071
endmodule

//// InoutsOfTwoDomains
(* synthesize *)
module mkBridge(Clock far, Inout#(Bool) here, (* clocked_by = "far" *) Inout#(Bool) there,
                Empty provided);
   mkConnection(here, there);  // error: G0102
endmodule

//// TwoResets
(* synthesize *)
module mkMixed#(Reset other)();
   Reg#(Bool) first <- mkReg(False);
   Reg#(Bool) second <- mkReg(False, reset_by other);
   rule copy;  // warning: G0043
      second <= first;
   endrule
endmodule

//// ForeignTypes
import "BDPI" function String spell(Bit#(8) digit);  // error: T0087
import "BDPI" function Bool isPrime(Integer n);  // error: T0088
import "BDPI" crc = function Bit#(8) crcOfByte(Bit#(8) data);
import "BDPI" crc = function Bit#(8) crcOfWord(Bit#(32) data);  // error: T0091

//// OwnBuffer
// A user's import can provide the package's one-clock interface; its clock is a new family.
import "BVI" ClockBuffer =
module mkClockBuffer(ClockGenIfc);
   default_clock clk(I, (* unused *) GATE);
   default_reset no_reset;
   output_clock gen_clk(O);
endmodule

(* synthesize *)
module mkBuffered();
   ClockGenIfc buffer <- mkClockBuffer;
   Reg#(Bool) flag <- mkReg(False, clocked_by buffer.gen_clk);  // error: G0042
endmodule
