// A wire that only tells whether it is being written.
module RWire0 (
  input wire WSET,
  output wire WHAS
);
  assign WHAS = WSET;
endmodule
