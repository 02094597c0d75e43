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

  // A latch, which holds the gate steady while the clock is high.
  /* verilator lint_off LATCH */
  /* verilator lint_off COMBDLY */
  always @* begin
    if (CLK_IN) begin
      CLK_GATE_OUT <= `BSV_ASSIGNMENT_DELAY CLK_GATE_IN;
    end
  end
  /* verilator lint_on COMBDLY */
  /* verilator lint_on LATCH */
endmodule
