//// KeywordPort
interface KeywordPort;
   (* result = "priority", always_ready *)
   method Bit#(2) level;
endinterface

(* synthesize *)
module mkKeywordPort(KeywordPort);
   Reg#(Bit#(2)) clk <- mkReg(0);
   rule step; clk <= clk + 1; endrule
   method level = clk;
endmodule
// ports: mkKeywordPort CLK<1 RST_N<1 priority>2
// match: mkKeywordPort.v reg \[1:0\] clk_1;

//// NoDollar
// flags: -remove-dollar -keep-fires
(* synthesize *)
module mkNoDollar();
   Reg#(Bit#(2)) r <- mkReg(0);
   Reg#(Bit#(2)) r_D_IN <- mkReg(0);
   rule step; r <= r + r_D_IN; endrule
endmodule
// absent: mkNoDollar.v \$
// match: mkNoDollar.v CAN_FIRE_RL_step
