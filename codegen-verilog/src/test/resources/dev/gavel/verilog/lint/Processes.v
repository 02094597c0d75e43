module Processes(input clk, rst, input [1:0] s, input [7:0] a, output reg [7:0] p, q, r, t, u, v, w,
                 output reg x, y, z, c, d, e, f, g, h);
  reg [7:0] memory[0:3];
  function [7:0] peek(input bit0); peek = a + bit0; endfunction
  function stale(input bit0);
    reg last;
    begin stale = last; last = bit0; end        // finds: STATIC
  endfunction

  always @* if (s[0]) p = a;                    // finds: FULL
  always @* case (s) 0: q = a; 1: q = 0; endcase // finds: FULL
  always @* case (s) 0, 0: r = a; default: r = 0; endcase // finds: FULL
  always @* case (s) 10: t = a; default: t = 0; endcase // finds: BASE
  always @* casex (s) 2'b1x: u = a; default: u = 0; endcase // finds: CASEX
  (* parallel_case *)
  always @* case (s) 0: v = a; default: v = 0; endcase // finds: FULL
  always @* w = peek(s[0]);                     // finds: SENS
  always @(s) x = s[0] & a[0];                  // finds: SENS
  reg part, untested;
  always @(s[0]) part = s[0] & s[1];            // finds: SENS
  always @(posedge clk or posedge rst) untested <= a[0]; // finds: RSTIF
  always @* y = 1'b0;                           // finds: START
  always @(memory) z = memory[0][0];            // finds: ARR
  always @(rst | clk) c = rst;                  // finds: EVOP
  always @(posedge s) memory[s] <= a;           // finds: EDGE
  always @(posedge clk) d = a[0];               // finds: BLK
  always @(posedge clk) $display("tick");       // finds: SIMONLY
  always @(posedge clk) begin reg scratch; end  // finds: SCOPE

  always @(posedge clk or posedge rst) begin
    if (rst) e <= 0;                            // finds: RSTIF
    else f <= 1;                                // finds: RSTPART
    g <= 1;
  end

  always @(posedge clk)
    if (s[0])
      if (s[1]) h <= 1;
    else h <= 0;                                // finds: ELSE
endmodule
