module Loops(input clk, input [7:0] a, input [3:0] i, input [2:0] j, output reg [7:0] p, q, r, s,
             output [8:0] carry, output [7:0] ring, output reg y, z);
  reg [7:0] big[0:999], ten[0:9];
  integer k, m, n;
  always @* for (k = 0; k <= 8; k = k + 1) p[k] = a[0]; // finds: OOB
  initial for (m = 0; m <= 1000; m++) big[m] = 0; // finds: OOB
  initial for (n = 999; n >= 0; n--) big[n] = 0;
  always @* for (int t = 0; t < 8; t++) q[t] = t == 0 ? 1'b0 : a[t - 1];
  always @* r[j] = a[0];                        // finds: FULL
  always @* s = s + a;                          // finds: LOOP
  assign carry[0] = 1'b0;
  assign carry[8:1] = a & carry[7:0];
  assign ring = a & {ring[6:0], ring[7]};       // finds: LOOP
  always @(posedge clk) ten[i] <= a;            // finds: OOB
  always @(posedge clk) if (j < 6) y <= a[5:0] >> j != 0;
  always @* z = a[0:3] == 0;                    // finds: OOB
  wire [7:0] varying = a[i:0];                  // finds: CONST
  wire [7:0] infinite = 8 / 0;                  // finds: CONST
  localparam READ = clk;                        // finds: CONST
  function low(input [1:0] two); low = two[0]; endfunction
  wire cut = low(a);                            // finds: ASGN
  reg seen;
  function mark(input bit0); begin seen = bit0; mark = bit0; end endfunction
  reg both;
  always @(posedge clk) both <= a[0] && mark(a[1]); // finds: SHORT
  reg hidden;
  always @* casez (j) 3'b1??: hidden = 0; 3'b101: hidden = 1; default: hidden = 1; endcase // finds: FULL
  // gavel waive ASGN
  wire [1:0] waivedFromAbove = a;
  wire [1:0] reported = a;                      // finds: ASGN
endmodule

module Refusing #(parameter N = 2) ();
  if (N > 4) $error("too many");                // finds: PARAM
endmodule

module Refused;
  Refusing #(5) refusing();
endmodule

// The loop's turns are not those that its header suggests, so its indices are not known.
module Skipping(input [3:0] a, output reg y);
  integer i;
  task skip; i = i + 8; endtask
  always @* begin
    y = a[0];
    for (i = 0; i < 8; i = i + 1) begin y = a[i]; skip; end
  end
endmodule
