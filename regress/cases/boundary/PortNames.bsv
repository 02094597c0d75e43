import GetPut::*;
import Vector::*;

interface Lane;
   (* ready = "open", enable = "strobe", result = "echo", prefix = "with" *)
   method ActionValue#(Bit#(3)) send(Bit#(2) tag, (* port = "LAST" *) Bool last);
endinterface

interface Lamp;
   method Action light(Bit#(4) level);
endinterface

//// Renamed
// A renamed port keeps the prefix of its sub-interface.
interface Link;
   interface Lane up;
   (* prefix = "dn" *) interface Lane down;
   (* prefix = "" *) interface Lamp lamp;
endinterface

(* synthesize, no_default_clock, no_default_reset *)
module mkRenamed(Link);
   return ?;
endmodule
// ports: mkRenamed up_open>1 up_strobe<1 up_echo>3 up_with_tag<2 up_with_LAST<1 dn_open>1 dn_strobe<1 dn_echo>3 dn_with_tag<2 dn_with_LAST<1 EN_light<1 RDY_light>1 light_level<4

//// Collections
// Collections of interfaces are taken apart, collections of bits are packed, and no bits need no port.
interface Panel;
   interface Vector#(2, Lamp) row;
   interface Tuple2#(Get#(Bool), Empty) pair;
   method Vector#(3, Bit#(2)) levels;
   method Bit#(0) nothing(Bit#(0) unused);
endinterface

(* synthesize, always_ready *)
module mkCollections(Panel);
   return ?;
endmodule
// ports: mkCollections CLK<1 RST_N<1 EN_row_0_light<1 row_0_light_level<4 EN_row_1_light<1 row_1_light_level<4 EN_pair_fst_get<1 pair_fst_get>1 levels>6

//// Protocols
interface Room;
   (* always_enabled *) interface Lamp ceiling;
   interface Lamp desk;
   interface Lamp floor;
endinterface

(* synthesize, always_ready = "desk.light" *)
module mkProtocols(Room);
   return ?;
endmodule
// ports: mkProtocols CLK<1 RST_N<1 ceiling_light_level<4 EN_desk_light<1 desk_light_level<4 EN_floor_light<1 RDY_floor_light>1 floor_light_level<4

//// ClockPorts
interface Timed;
   interface Clock tick;
   interface Reset restart;
endinterface

(* synthesize, clock_prefix = "ck", default_reset = "nreset", gate_input_clocks = "slow" *)
module mkClockPorts(Clock slow, (* osc = "PIX" *) Vector#(2, Clock) pixel, Reset spare, Timed provided);
   interface tick = slow;
   interface restart = spare;
endmodule
// ports: mkClockPorts ck<1 nreset<1 ck_slow<1 CLK_GATE_slow<1 PIX_0<1 PIX_1<1 RST_N_spare<1 ck_tick>1 CLK_GATE_tick>1 RST_N_restart>1

//// Tuples
// A tuple is an interface, so a member of that type is taken apart unless it has arguments.
interface Splitter;
   method Tuple2#(Bit#(3), Bool) latest;
   method Tuple2#(Bit#(3), Bool) halve(Tuple2#(Bit#(2), Bit#(2)) x);
endinterface

(* synthesize, always_ready *)
module mkTuples(Splitter);
   Reg#(Tuple2#(Bit#(3), Bool)) kept <- mkRegU;
   method latest = kept;
   method halve(x) = unpack(pack(x));
endmodule
// ports: mkTuples CLK<1 RST_N<1 latest_fst>3 latest_snd>1 halve_x<4 halve>4

//// IdleClock
import Clocks::*;

(* synthesize, no_default_clock, no_default_reset *)
module mkIdleClock(ClockGenIfc);
   interface gen_clk = primMakeDisabledClock;
endmodule
// match: mkIdleClock.v CLK_gen_clk = 1'.0
// match: mkIdleClock.v CLK_GATE_gen_clk = 1'.1
