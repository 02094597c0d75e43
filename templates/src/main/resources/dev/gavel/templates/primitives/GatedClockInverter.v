// Inverts a clock, and gates the result.
module GatedClockInverter (
  input wire CLK_IN,
  input wire CLK_GATE_IN,
  output wire PREEDGE,
  output wire CLK_OUT,
  output reg CLK_GATE_OUT
);
  assign PREEDGE = 1'b1;
  assign CLK_OUT = !CLK_IN && CLK_GATE_OUT;

  // A latch, so that closing the gate cannot cut a pulse short.
  /* verilator lint_off LATCH */
  /* verilator lint_off COMBDLY */
  always @* begin
    if (CLK_IN || CLK_GATE_IN) begin
      CLK_GATE_OUT <= `BSV_ASSIGNMENT_DELAY CLK_GATE_IN;
    end
  end
  /* verilator lint_on COMBDLY */
  /* verilator lint_on LATCH */

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    CLK_GATE_OUT = 1'b1;
  end
`endif
  // synopsys translate_on
`endif
endmodule
