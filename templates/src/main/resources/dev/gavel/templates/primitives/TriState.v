// Drives a bidirectional net while enabled, and reads it.
module TriState #(
  parameter width = 1
) (
  input wire [width-1:0] I,
  input wire OE,
  output wire [width-1:0] O,
  inout wire [width-1:0] IO
);
  assign IO = OE ? I : {width{1'bz}};
  assign O = IO;
endmodule
