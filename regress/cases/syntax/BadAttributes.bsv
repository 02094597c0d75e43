// Attributes in the wrong place, or with the wrong value.

//// Misspelt
(* synthesise *) // error: P0155
module mkTop(); endmodule

//// OnAndOff
(* synthesize, synthesize = 0 *) // error: P0156
module mkTop(); endmodule

//// NeedsString
module mkTop();
   (* descending_urgency = 2 *) // error: P0063
   rule a; endrule
endmodule

//// ListWithoutComma
module mkTop();
   (* execution_order = "a b" *) // error: P0005
   rule a; endrule
endmodule

//// SpaceInPortName
interface Probe;
   (* result = "the value" *) // error: P0157
   method int value;
endinterface

//// SamePortTwice
interface Adder;
   method int add(int a, (* port = "a" *) int b); // error: P0086
endinterface

//// SplitRule
module mkTop();
   (* split *) // error: P0192
   rule a; endrule
endmodule

//// NamelessClock
(* clock_prefix = "" *)
module mkTop(); endmodule // error: P0177

//// UnknownInputClock
module mkTop(Clock fast, (* clocked_by = "slow" *) Bool go, Empty top); // error: P0196
endmodule
