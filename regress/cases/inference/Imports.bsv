// The ports of an imported module must suit its interface.
interface Gauge#(type t);
   method Action set(t x);
   method t level;
endinterface

`define GAUGE import "BVI" module mkGauge(Gauge#(t));
`define SCHEDULE schedule level CF (level, set); schedule set C set; endmodule

//// NeedsNoProviso
`GAUGE
   method set(D) enable(EN);
   method Q level;
`SCHEDULE

//// TooManyPorts
`GAUGE
   method set(D, E) enable(EN);  // error: T0057
   method Q level;
`SCHEDULE

//// SurplusEnable
`GAUGE
   method set(D) enable(EN);
   method Q level enable(EN2);  // error: T0078
`SCHEDULE

//// NotAMember
import "BVI" module mkNothing(Empty);
   output_clock slow(SLOW);  // error: T0104
endmodule

//// NotDescribed
import "BVI" module mkNothing(Gauge#(Bool)); endmodule  // error: T0105

//// NotAClock
import "BVI" module mkNothing(ReadOnly#(Bool));
   output_clock _read(SLOW);  // error: T0100
endmodule

//// Polymorphic
import "BVI" module mkAnything(t); endmodule  // error: T0118

//// ParameterType
import "BVI" module mkNothing#(Action a)(Empty);
   parameter p = a;  // error: T0133
endmodule

//// PortType
import "BVI" module mkNothing#(Real r)(Empty);
   port P = r;  // error: T0134
endmodule
