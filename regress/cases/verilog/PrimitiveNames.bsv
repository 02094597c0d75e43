//// OwnCounter
// This Counter is the user's: beside ours, the Verilog would be invalid.
import "BVI" Counter =
module vCounter(ReadOnly#(Bit#(4)));
   default_clock (clk, (* unused *) gate);
   default_reset no_reset;
   method count _read();
   schedule _read CF _read;
endmodule

(* synthesize *)
module mkOwnCounter(ReadOnly#(Bit#(4)));
   let counter <- vCounter;
   return counter;
endmodule
// match: mkOwnCounter.v Counter counter

//// WrongRegisterPort
import "BVI" RegUN =
module vRegister(ReadOnly#(Bit#(1)));
   default_clock (CLK, (* unused *) gate);
   default_reset no_reset;
   method Q _read();
   schedule _read CF _read;
endmodule

(* synthesize *)
module mkWrongRegisterPort(ReadOnly#(Bit#(1)));
   let r <- vRegister; // error: G0124 has no port `Q`
   return r;
endmodule
