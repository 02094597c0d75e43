typedef enum {Idle, Busy, Done} State deriving (Bits, Eq);
function Bit#(2) f(State s) = case (s) Idle: 0; Busy: 1; endcase;

// cure: endcase ==> default: ?; endcase
//| CaseWithoutDefault.bsv:2:31: warning[X0304]: this `case` misses `Done`, and then gives no particular value
//|     2 | function Bit#(2) f(State s) = case (s) Idle: 0; Busy: 1; endcase;
//|       |                               ^~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
//|   note: add what is missing, or `default: ?;` if that cannot happen
