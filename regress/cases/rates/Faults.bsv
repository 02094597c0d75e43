// Targets that cannot be read or reached.

//// Unreachable
(* synthesize *)
module mkUnreachable();
   Reg#(UInt#(8)) n <- mkReg(0);
   (* target_rate = 0.25 *) // warning: X0813 1.000
   rule count; n <= n + 1; endrule
endmodule

//// Misspelt
(* synthesize, target_rate cuont = 0.5 *) // error: X0812 did you mean `count`?
module mkMisspelt();
   Reg#(UInt#(8)) n <- mkReg(0);
   rule count; n <= n + 1; endrule
endmodule

//// MisspeltFlag
(* synthesize, target_rate count = 1.0 when runing *) // error: X0812 one of `running`, `count`
module mkMisspeltFlag();
   Reg#(Bool) running <- mkReg(False);
   rule count; running <= !running; endrule
endmodule

//// TooFast
(* synthesize *)
module mkTooFast();
   Reg#(UInt#(8)) n <- mkReg(0);
   (* target_rate = 20.0 *) // warning: X0813 lower the target
   rule count; n <= n + 1; endrule
endmodule

//// Zero
(* synthesize, target_rate count = 0.0 *) // error: X0811
module mkZero();
   Reg#(UInt#(8)) n <- mkReg(0);
   rule count; n <= n + 1; endrule
endmodule

//// NoProfile
// flags: --rate-profile absent.vcd
(* synthesize, target_rate count = 1.0 *)
module mkNoProfile(); // error: X0814 no such file
   Reg#(UInt#(8)) n <- mkReg(0);
   rule count; n <= n + 1; endrule
endmodule
