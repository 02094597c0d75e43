// Inverts a clock.
module ClockInverter (
  input wire CLK_IN,
  output wire PREEDGE,
  output wire CLK_OUT
);
  assign PREEDGE = 1'b1;
  assign CLK_OUT = !CLK_IN;
endmodule
