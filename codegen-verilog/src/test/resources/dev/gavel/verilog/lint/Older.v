`timescale 1ns / 1ps
`define PICK(word, index = 0) word[index]
`define SAY(what) `"what`"
module Cell(d, q);
  parameter W = 1;
  input [W-1:0] d;
  output [W-1:0] q;
  assign #(1, 2) q = ~d;
endmodule

module Driver(input enable, d, output q);
  bufif1 #1 (q, d, enable);
endmodule

module Older(input clk, other, input [7:0] a, input [3:0] i, output [7:0] y, output parity, bus,
             output reg [7:0] first, second);
  function integer log2;
    input integer n;
    for (log2 = 0; 1 << log2 < n; log2 = log2 + 1) ;
  endfunction
  parameter real MEGAHERTZ = 12.5;
  localparam CYCLES = $rtoi(MEGAHERTZ * 2), BITS = log2(CYCLES);
  if (MEGAHERTZ) wire running; else Absent never();
  wire [BITS-1:0] five = 5'd25;
  wire [BITS-1:0] six = 6'd25;                  // finds: ASGN
  wire [3:0] byte = a[3:0];                     // finds: NAME
  wire [31:0] text = `SAY(four);
  wire low = `PICK(a) ^ `PICK(a,
                              7);

  Cell cells[7:0](.d(a), .q(y));
  Cell few[2:0](.d(a), .q());                   // finds: PORT
  Cell wide(.d(a), .q());
  defparam wide.W = 8;

  genvar n;
  generate
    for (n = 0; n < 8; n = n + 1) begin : fold
      wire sum;
      if (n == 7) buf (sum, a[n]);
      else xor gate(sum, a[n], fold[n + 1].sum);
    end
  endgenerate
  assign parity = fold[0].sum;

  Driver left(a[0], a[1], bus), right(a[2], a[3], bus);
  pullup (bus);

  reg [7:0] memory[0:15];
  always @(posedge clk) begin memory[i] <= a; first <= memory[i]; end
  always @(posedge other) begin memory[~i] <= a; second <= memory[~i]; end
endmodule
