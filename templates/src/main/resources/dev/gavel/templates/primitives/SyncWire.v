// A wire that crosses between clock domains unsynchronized.
module SyncWire #(
  parameter width = 1
) (
  input wire [width-1:0] DIN,
  output wire [width-1:0] DOUT
);
  assign DOUT = DIN;
endmodule
