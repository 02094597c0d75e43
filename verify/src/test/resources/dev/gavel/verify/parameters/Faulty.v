// Each module is right at its defaults.
module Inverter #(parameter N = 4) (input [N-1:0] d, output [N-1:0] q);
  assign q = ~d;
endmodule

module FixedPort #(parameter N = 4) (input [N-1:0] d);
  Inverter inverter(.d(d), .q());                  // finds: PORT N = 1
endmodule

module FarAway #(parameter N = 4) (input [999:0] d, output [N-1:0] q);
  assign q = d[N-1:0];                             // finds: OOB N = 1001
endmodule

module Together #(parameter A = 1, B = 1) (input [7:0] d, output q);
  assign q = A > 2 && B > 3 ? d[A + B + 1] : d[0]; // finds: OOB A = 3, B = 4
endmodule

module OneWay #(parameter N = 4) (output [$clog2(N)-1:0] way); // finds: ZERO N = 1
  assign way = 0;
endmodule

module Count #(parameter N = 5) (output [$clog2(N):1] last);
  // gavel assume N > 2
  assign last = N;                                 // finds: ASGN N = 4
endmodule

module Dead #(parameter N = 4) ();
  if (N > 16) begin : big
    if (N < 8) begin : never end                   // finds: GEN
  end else if (N < 8) begin : little end
endmodule

module Stride #(parameter STEP = 1) ();
  for (genvar i = 0; i < 4; i = i + STEP) begin : turn end // finds: GEN STEP = 0
endmodule

module Procedural #(parameter N = 4) (input [3:0] d, output reg q);
  always @* begin
    q = d[0];
    for (integer i = 0; i < N; i = i + 1) q = q ^ d[i]; // finds: OOB N = 5
  end
endmodule

module Elsewhere #(parameter FAST = 0) (input d, e, output reg q);
  if (FAST) always @* begin if (e) q = d; end      // finds: FULL FAST = 1
  else always @* q = d;
endmodule

module Staged #(parameter N = 4) (input d);
  if (N > 4) begin : more
    if (d) begin : chosen end                      // finds: CONST N = 5
  end
endmodule

module Shares #(parameter PARTS = 2) (output [31:0] each);
  assign each = 8 / PARTS;                         // finds: CONST PARTS = 0
endmodule

// gavel assume N % 2 == 0
module Even #(parameter N = 2) ();
endmodule

module Odd #(parameter M = 2) ();
  Even #(3 * M) even();                            // finds: PARAM M = 1
endmodule

// gavel assume N > 9                              // finds: PARAM
module Contrary #(parameter N = 2) ();
endmodule

module Bytes #(parameter N = 1, BITS = 8 * N) (input [BITS-1:0] d, output q);
  assign q = d[8 * N - 1];                         // finds: OOB K = 0
endmodule

module Overrides #(parameter K = 1) ();
  Bytes #(.N(1), .BITS(K + 7)) bytes(.d(0), .q());
endmodule

module Unsigned #(parameter [3:0] N = 2) (input [15:0] d, output q);
  assign q = N - 1 > 14 ? d[16] : d[0];            // finds: OOB N = 0
endmodule

module Text #(parameter MODE = "LOW") (input [3:0] d, output q);
  assign q = MODE == "HIGH" ? d[4] : d[0];         // finds: OOB MODE = "HIGH"
endmodule

module Unmodelled #(parameter N = 8) (input [N-1:0] d, output q);
  function integer half(input integer n);
    for (half = 0; 2 * half + 2 < n; half = half + 1) ;
  endfunction
  assign q = d[half(N)];                           // finds: UNPROVED
endmodule

module Ones #(parameter [3:0] A = 0) (input [3:0] d, output q);
  localparam signed [3:0] SHORT = A;
  localparam signed [7:0] LONG = SHORT;
  assign q = d[$countones(LONG) - $countones(SHORT)]; // finds: OOB A = 8
endmodule

module Overflowing #(parameter A = 1) ();
  if (A > 0 && A << 28 == 0) begin : wrapped end
endmodule
