// Reads a value that may float.
module ConvertFromZ #(
  parameter width = 1
) (
  input wire [width-1:0] IN,
  output wire [width-1:0] OUT
);
  assign OUT = IN;
endmodule
