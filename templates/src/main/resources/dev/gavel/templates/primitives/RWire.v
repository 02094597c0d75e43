// A wire that also tells whether it is being written.
module RWire #(
  parameter width = 1
) (
  input wire WSET,
  input wire [width-1:0] WVAL,
  output wire WHAS,
  output wire [width-1:0] WGET
);
  assign WHAS = WSET;
  assign WGET = WVAL;
endmodule
