interface Meter;
   method Bit#(8) reading;
   method Action clear;
endinterface

//// TwoMethodsOnePort
interface Doors;
   (* enable = "push" *) method Action front;
   (* ready = "push" *) method Action back;  // error: G0055 `push`
endinterface

(* synthesize *)
module mkDoors(Doors);
   return ?;
endmodule

//// ArgumentAgainstMethod
interface Gauge;
   method Bit#(8) reading;  // error: G0107 in the ports of `mkGauge`
endinterface

(* synthesize *)
module mkGauge#(Bool reading)(Gauge);
   return ?;
endmodule

//// KeywordPort
interface Cable;
   (* result = "tri" *) method Bool level;  // error: G0105
endinterface

(* synthesize *)
module mkCable(Cable);
   return ?;
endmodule

//// NotBits
interface Labelled;
   method String label;  // error: T0043 `label`
endinterface

(* synthesize *)
module mkLabelled(Labelled);
   return ?;
endmodule

//// Polymorphic
(* synthesize *)
module mkBox(Reg#(Bit#(n)));  // error: T0043 polymorphic
   return ?;
endmodule

//// InterfaceArgument
(* synthesize *)
module mkWatcher#(Meter meter)();  // error: G0008
endmodule

//// UnknownMethod
(* synthesize, always_ready = "raeding" *)  // error: G0064 did you mean
module mkMeter(Meter);
   return ?;
endmodule

//// ResetValueChanges
(* synthesize *)
module mkCopy#(Bit#(8) first)();
   Reg#(Bit#(8)) held <- mkReg(first);  // error: G0053
endmodule

//// ArgumentMayNotBeReady
(* synthesize *)
module mkSink#(Bool level)();
endmodule

(* synthesize *)
module mkSource();
   Wire#(Bool) line <- mkWire;
   Empty sink <- mkSink(line);  // error: G0081
endmodule

//// TwoDomains
(* synthesize *)
module mkCrossing#(Clock other)();
   Reg#(Bool) here <- mkRegU;
   Reg#(Bool) there <- mkRegU(clocked_by other);
   rule carry;  // error: G0007
      there <= here;
   endrule
endmodule

//// PolymorphicNoInline
(* noinline *)
function Bit#(n) flipped(Bit#(n) x) = ~x;  // error: T0111
