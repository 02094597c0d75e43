`define LOW(word, bits) \
  word[bits-1:0]

module Sound #(parameter N = 4, localparam BITS = $clog2(N)) (
  input logic clk, rst, input logic [7:0] a, b, input signed [7:0] s, input [BITS-1:0] pick,
  output logic [8:0] sum, output logic [7:0] count, mean, chosen, output [N:0] carry,
  output signed [15:0] wide, output logic member, inout pad
);
  assign sum = a + b;
  assign wide = s + 1;
  assign pad = rst ? 1'bz : a[0];
  assign mean = 8'((9'(a) + b) >> 1);
  assign member = `LOW(a, 2) inside {2'd1, [2'd2:2'd3]};
  assign carry[0] = N > 8 ? a[N + 8] : 1'b0;

  for (genvar i = 0; i < N; i++) begin : ripple
    assign carry[i + 1] = carry[i] & a[i];
  end
  case (N)
    4: wire four;
    default: Absent never();
  endcase

  always_ff @(posedge clk or posedge rst)
    if (rst) count <= '0;
    else count <= count + 'b1;

  always_comb begin
    unique casez (pick)
      2'b0?: chosen = a;
      2'b1?: chosen = b;
    endcase
    for (int k = 0; k < 2; k += 1) chosen ^= b;
  end

  logic [1:0] group;
  always_comb case (a) inside
    8'b0???_????: group = 0;
    [128:199], 255: group = 1;
    [200:254]: group = 2;
  endcase
`ifndef SYNTHESIS
  reg [7:0] temporary;
  always @(posedge clk) begin
    temporary = a;
    $display("%d /* not a comment", temporary);
  end
`endif
endmodule

module Older(d, q);
  parameter W = 2;
  input [W-1:0] d;
  output [W-1:0] q;
  reg [W-1:0] q;
  task invert;
    input [W-1:0] from;
    output [W-1:0] to;
    to = ~from;
  endtask
  always @(d) invert(d, q);
endmodule
