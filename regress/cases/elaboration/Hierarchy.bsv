import Vector::*;

//// Names
// flags: -keep-fires
module mkToggle(ReadOnly#(Bool));
   Reg#(Bool) state <- mkReg(False);
   rule flip;
      state <= !state;
   endrule
   method _read = state;
endmodule

module mkWrapped(ReadOnly#(Bool));
   let _inner <- mkToggle;
   return asIfc(_inner);
endmodule

(* synthesize *)
module mkNames();
   (* doc = "Blinks the power lamp." *)
   ReadOnly#(Bool) power <- mkWrapped;
   Vector#(2, ReadOnly#(Bool)) bank <- replicateM(mkToggle);

   for (Integer i = 0; i < 2; i = i + 1)
      rule show;
         $display(power, bank[i]);
      endrule
endmodule
// match: mkNames.v WILL_FIRE_RL_power_flip
// match: mkNames.v bank_1_state
// match: mkNames.v WILL_FIRE_RL_show_1
// match: mkNames.v Blinks the power lamp

//// Fix
// A rule may use what its own module has yet to return.
module mkDoubler#(Reg#(UInt#(8)) self)(Reg#(UInt#(8)));
   rule double;
      $display("%0d", self);
      self <= self * 2;
      if (self == 6) $finish(0);
   endrule
   Reg#(UInt#(8)) _value <- mkReg(3);
   return asReg(_value);
endmodule

(* synthesize *)
module mkFix();
   Reg#(UInt#(8)) value <- moduleFix(mkDoubler);
endmodule
// prints: 3
// prints: 6

//// DynamicRules
(* synthesize *)
module mkDynamicRules();
   Reg#(Bool) mode <- mkRegU;
   Rules ticking = rules rule tick; $display("tick"); endrule endrules;
   addRules(mode ? ticking : emptyRules);  // error: G0069
endmodule

//// Loops
// An instance is named after its iterations, and one without a name adds no prefix.
module mkCell(Reg#(Bool));
   Reg#(Bool) state <- mkRegU;
   rule show;
      $display(state);
   endrule
   return asReg(state);
endmodule

(* synthesize *)
module mkLoops();
   for (Integer row = 4; row < 6; row = row + 1)
      for (Integer column = 0; column < 2; column = column + 1)
         Reg#(Bool) tile <- mkCell;
   Reg#(Bool) spare <- mkCell;
   mkCell;
endmodule
// match: mkLoops.v tile_1_0_state
// match: mkLoops.v spare_state
// match: mkLoops.v reg state;

//// Endless
module mkTower();
   Empty upstairs <- mkTower;  // error: G0024
endmodule

(* synthesize *)
module mkEndless();
   mkTower;
endmodule

//// UndefinedModule
(* synthesize *)
module [Module] mkUndefinedModule();
   Module#(Empty) mkSomething = ?;
   Empty something <- mkSomething;  // error: G0011
endmodule
