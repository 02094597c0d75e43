// Every obligation here is proved.
module FullAdder(input a, b, c, output sum, carry);
  assign {carry, sum} = a + b + c;
endmodule

module Ripple #(parameter N = 4) (input [N-1:0] a, b, output [N:0] sum);
  wire [N:0] carry;
  assign carry[0] = 1'b0;
  assign sum[N] = carry[N];
  for (genvar i = 0; i < N; i = i + 1) begin : stage
    FullAdder adder(a[i], b[i], carry[i], sum[i], carry[i + 1]);
  end
endmodule

module Doubled #(parameter W = 4) (input [2*W-1:0] a, output [2*W:0] sum);
  Ripple #(.N(2 * W)) adder(.a(a), .b(a), .sum(sum));
endmodule

module Lanes #(parameter N = 4, W = 8) (input [N*W-1:0] d, output [N*W-1:0] q);
  for (genvar i = 0; i != N; i++) begin : lane
    assign q[i * W +: W] = d[(N - 1 - i) * W +: W];
  end
endmodule

module Decoder #(parameter BITS = 2) (input [BITS-1:0] code, output [2**BITS-1:0] line);
  for (genvar i = 0; i < 1 << BITS; i = i + 1) begin : row
    assign line[i] = code == i;
  end
endmodule

module Counter #(parameter LIMIT = 9, WIDTH = $clog2(LIMIT + 1))
    (input clk, rst, output reg [WIDTH-1:0] count);
  always @(posedge clk) count <= rst || count == 0 ? LIMIT : count - 1;
endmodule

module Delay #(parameter STAGES = 2) (input clk, d, output q);
  if (STAGES == 0) begin : none
    assign q = d;
  end else begin : some
    reg [STAGES-1:0] line;
    integer i;
    always @(posedge clk)
      for (i = 0; i < STAGES; i = i + 1) line[i] <= i == 0 ? d : line[i - 1];
    assign q = line[STAGES - 1];
  end
endmodule

module Tree #(parameter N = 8) (input [N-1:0] d, output q);
  if (N == 1) begin : leaf
    assign q = d;
  end else begin : node
    wire low, high;
    Tree #(N / 2) first(d[N / 2 - 1:0], low);
    Tree #(N - N / 2) second(d[N - 1:N / 2], high);
    assign q = low ^ high;
  end
endmodule

// gavel assume N >= 2
module Assumed #(parameter N = 4) (input [N-1:0] d, output [N-1:0] q);
  assign q = {d[N-2:0], d[N-1]};
endmodule

module Guarded #(parameter N = 8) (input [N-1:0] d, output [7:0] q);
  initial if (N < 8 || (N & (N - 1)) != 0) $error("N must be a power of two, from 8");
  assign q = d[7:0];
endmodule

module OwnFunctions #(parameter A = 3, B = 5) (input [A-1:0] a, input [B-1:0] b, output y);
  function integer larger(input integer p, q);
    if (p > q) larger = p; else larger = q;
  endfunction
  function integer bitsOf(input integer n);
    for (bitsOf = 0; n > 0; bitsOf = bitsOf + 1) n = n >> 1;
  endfunction
  wire [larger(A, B)-1:0] both = a ^ b;
  wire [bitsOf(A)-1:0] some = 1;
  assign y = both[A - 1] & some[0];
endmodule

module Modes #(parameter MODE = "NARROW", EXTRA = 0) (input [3:0] d, output y);
  localparam W = MODE == "WIDE" ? 8 : 4;
  wire [W-1:0] padded = d;
  assign y = MODE == "WIDE" && padded[7] || EXTRA < 4 && d[EXTRA];
endmodule
