// Passes a value on while enabled, and floats otherwise.
module ConvertToZ #(
  parameter width = 1
) (
  input wire [width-1:0] IN,
  input wire CTL,
  output wire [width-1:0] OUT
);
  assign OUT = CTL ? IN : {width{1'bz}};
endmodule
