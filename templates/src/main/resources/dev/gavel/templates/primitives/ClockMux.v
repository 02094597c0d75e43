// Chooses between two clocks by a register. Switching can cause a glitch.
module ClockMux (
  input wire CLK,
  input wire SELECT,
  input wire SELECT_ENABLE,
  input wire A_CLK,
  input wire A_CLKGATE,
  input wire B_CLK,
  input wire B_CLKGATE,
  output wire CLK_OUT,
  output wire CLK_GATE_OUT
);
  reg use_a;

  assign CLK_OUT = use_a ? A_CLK : B_CLK;
  assign CLK_GATE_OUT = use_a ? A_CLKGATE : B_CLKGATE;

  always @(posedge CLK) begin
    if (SELECT_ENABLE) begin
      use_a <= `BSV_ASSIGNMENT_DELAY SELECT;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    use_a = 1'b0;
  end
`endif
  // synopsys translate_on
`endif
endmodule
