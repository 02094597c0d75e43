// Inverts a clock.
module ClockInverter (
  input wire CLK_IN,
  input wire CLK_GATE_IN,
  output wire PREEDGE,
  output wire CLK_OUT,
  output wire CLK_GATE_OUT
);
  assign PREEDGE = 1'b1;
  assign CLK_OUT = !CLK_IN;
  assign CLK_GATE_OUT = CLK_GATE_IN;
endmodule
