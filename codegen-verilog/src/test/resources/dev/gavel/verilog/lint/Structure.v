module Through #(parameter W = 4) (input [W-1:0] d, output [W-1:0] q); // finds: ZERO ZERO
  assign q = d;
endmodule

module Analogue(input real level);              // finds: REAL
endmodule

module Structure(input clk, input [3:0] a, output [3:0] half, output never); // finds: UNDRIVEN UNDRIVEN
  wire [3:0] ring, twice, net;
  reg [3:0] variable;
  wire again;
  wire again;                                   // finds: DUP
  wire Ring;                                    // finds: NAME
  wire program;                                 // finds: NAME
  assign half[1:0] = 0;
  assign a = 0;                                 // finds: BACK
  assign variable = a;                          // finds: KIND
  always @(posedge clk) net <= a;               // finds: KIND
  assign twice[2:0] = 0;
  assign twice[3:2] = 0;                        // finds: MULTI
  Through looped(.d(ring), .q(ring));           // finds: LOOP
  Through #(8) narrow(.d(a), .q());             // finds: PORT
  Through #(.X(1)) open(.q(), .z(a));           // finds: PARAM PORT PORT
  Through #(0) empty(.d(0), .q());
  Absent absent(a);                             // finds: MODULE
  defparam open.deep.W = 2;                     // finds: UNSUPPORTED
endmodule
