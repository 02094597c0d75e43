// Chooses between two clocks, and asserts a reset for RSTDELAY + 1 cycles after each switch.
module UngatedClockSelect #(
  parameter RSTDELAY = 2
) (
  input wire CLK,
  input wire RST,
  input wire SELECT,
  input wire SELECT_ENABLE,
  input wire A_CLK,
  input wire B_CLK,
  output wire CLK_OUT,
  output wire OUT_RST
);
  reg use_a;
  reg used_a;
  reg [RSTDELAY:0] stages;

  wire restart = RST == `BSV_RESET_VALUE || use_a != used_a;

  assign CLK_OUT = use_a ? A_CLK : B_CLK;
  assign OUT_RST = stages[RSTDELAY];

  always @(posedge CLK or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      use_a <= `BSV_ASSIGNMENT_DELAY 1'b0;
      used_a <= `BSV_ASSIGNMENT_DELAY 1'b0;
    end else begin
      use_a <= `BSV_ASSIGNMENT_DELAY SELECT_ENABLE ? SELECT : use_a;
      used_a <= `BSV_ASSIGNMENT_DELAY use_a;
    end
  end

  always @(posedge CLK_OUT or posedge restart) begin
    if (restart) begin
      stages <= `BSV_ASSIGNMENT_DELAY {RSTDELAY + 1{`BSV_RESET_VALUE}};
    end else begin
      stages <= `BSV_ASSIGNMENT_DELAY `BSV_RESET_VALUE ? stages << 1 : ~(~stages << 1);
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    use_a = 1'b0;
    used_a = 1'b0;
    stages = {RSTDELAY + 1{!`BSV_RESET_VALUE}};
  end
`endif
  // synopsys translate_on
`endif
endmodule
