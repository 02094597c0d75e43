typedef enum {Red, Amber, Green} Light deriving (Bits, Eq);

//// Incomplete
typedef struct { Light light; Bool walk; } Crossing;
function Bool label(Light l) = case (l) Red: True; Green: False; endcase;      // warning: X0304 `Amber`
function Bool number(Bit#(2) n) = case (n) 0, 1: True; 3: False; endcase;      // warning: X0304 `2`
function Bool negative(Int#(2) n) = case (n) 0, 1, -1: True; endcase;          // warning: X0304 `-2`
function Bool field(Crossing c);
   case (c) matches                                                // warning: X0304 `{light: Amber, walk: False}`
      Crossing {light: Red}: return True;
      Crossing {walk: True}: return False;
   endcase
endfunction
Bit#(2) load = 0;
function Bool named(Bit#(2) n) = case (n) load: True; 1: False; endcase;       // warning: X0304 some values of `Bit#(2)`
function ActionValue#(Bool) performed(Light l);
   actionvalue
      case (l) Red, Amber: return True; endcase                                // warning: X0304 `Green`
   endactionvalue
endfunction

//// Complete
function Bool label(Light l) = case (l) Red, Amber: True; Green: False; endcase;
function Bool masked(Bit#(64) n) = case (n) matches 'b1: True; .*: False; endcase;
function Bool stated(Light l) = case (l) Red: True; default: ?; endcase;
Bit#(1) off = 0;
function Bool named(Bit#(1) n) = case (n) off: True; 1: False; endcase;

//// NoValueOrNotInHardware
function Action act(Light l) = action case (l) Red: $display("stop"); endcase endaction;
function Action choose(Light l) = case (l) Red: $display("stop"); endcase;
function Bool early(Integer n) = case (n) 0: True; endcase;
