// Joins two values of which at most one is driven.
module ResolveZ #(
  parameter width = 1
) (
  input wire [width-1:0] IN_0,
  input wire [width-1:0] IN_1,
  output wire [width-1:0] OUT
);
  assign OUT = IN_0;
  assign OUT = IN_1; // gavel waive MULTI
endmodule
