// A reset that is active while another is not.
module ResetInverter (
  input wire RESET_IN,
  output wire RESET_OUT
);
  assign RESET_OUT = !RESET_IN;
endmodule
