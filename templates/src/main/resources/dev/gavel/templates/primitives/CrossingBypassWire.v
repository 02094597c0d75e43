// A wire that is written in every cycle, which another clock domain reads.
module CrossingBypassWire #(
  parameter width = 1
) (
  input wire [width-1:0] WVAL,
  output wire [width-1:0] WGET
);
  assign WGET = WVAL;
endmodule
