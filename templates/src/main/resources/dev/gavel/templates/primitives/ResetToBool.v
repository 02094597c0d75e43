// Tells whether a reset is active.
module ResetToBool (
  input wire RST,
  output wire VAL
);
  assign VAL = RST == `BSV_RESET_VALUE;
endmodule
