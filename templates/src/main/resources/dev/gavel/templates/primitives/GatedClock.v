// Adds a condition, held in a register, to the gate of a clock.
module GatedClock #(
  parameter init = 1'b1
) (
  input wire CLK,
  input wire RST,
  input wire COND,
  input wire COND_EN,
  input wire CLK_IN,
  input wire CLK_GATE_IN,
  output reg COND_OUT,
  output wire CLK_OUT,
  output reg CLK_GATE_OUT
);
  assign CLK_OUT = CLK_IN && CLK_GATE_OUT;

  always @(posedge CLK or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      COND_OUT <= `BSV_ASSIGNMENT_DELAY init != 0;
    end else if (COND_EN) begin
      COND_OUT <= `BSV_ASSIGNMENT_DELAY COND;
    end
  end

  // A latch, so that closing the gate cannot cut a pulse short.
  /* verilator lint_off LATCH */
  /* verilator lint_off COMBDLY */
  always @* begin
    if (!CLK_IN) begin
      CLK_GATE_OUT <= `BSV_ASSIGNMENT_DELAY COND_OUT && CLK_GATE_IN;
    end
  end
  /* verilator lint_on COMBDLY */
  /* verilator lint_on LATCH */

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    COND_OUT = 1'b0;
    CLK_GATE_OUT = 1'b0;
  end
`endif
  // synopsys translate_on
`endif
endmodule
