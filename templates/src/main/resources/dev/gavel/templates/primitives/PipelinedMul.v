// A multiplier that takes operands in every cycle. The low bits of their product appear on P
// `latency` cycles later. The registers follow the multiplication, for synthesis to move.
module PipelinedMul #(
  parameter width = 1,
  parameter latency = 1
) (
  input wire CLK,
  input wire [width-1:0] A,
  input wire [width-1:0] B,
  output wire [width-1:0] P
);
  wire [(latency+1)*width-1:0] stages;
  assign stages[0+:width] = A * B;
  assign P = stages[latency*width+:width];

  genvar stage;
  generate
    for (stage = 1; stage <= latency; stage = stage + 1) begin : delay
      reg [width-1:0] held;
      always @(posedge CLK) begin
        held <= `BSV_ASSIGNMENT_DELAY stages[(stage-1)*width+:width];
      end
      assign stages[stage*width+:width] = held;
    end
  endgenerate
endmodule
