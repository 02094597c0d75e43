module Expressions(input [7:0] a, b, input signed [7:0] s, input signed one, input [3:0] i);
  wire [3:0] cut = a + b;                       // finds: ASGN
  wire [3:0] big = 16;                          // finds: ASGN
  wire [15:0] mixed = s + a;                    // finds: MIX
  wire less = s < a;                            // finds: MIX
  wire signed [7:0] carry = s + one;            // finds: SIGN1
  wire signed [15:0] selected = s[7:0];         // finds: SEL
  wire above = a > -1;                          // finds: LSIGN
  wire [3:0] lost = 4'h1f;                      // finds: LFIT
  wire [7:0] ones = 'b1;                        // finds: FILL
  wire [39:0] unknown = 'bx;                    // finds: FILL
  wire [7:0] mean = (a + b) >> 1;               // finds: CTX
  wire [7:0] scaled = (a * b) >> 4;             // finds: CTX
  wire same = ~i == a;                          // finds: CTX
  wire none = ~a ? 1'b1 : 1'b0;                 // finds: NOT
  wire [1:0] beyond = a[8:7];                   // finds: OOB
  wire reaches = a[i];                          // finds: OOB
  wire lucky = a[0] && $random;                 // finds: SHORT
  wire implicit = typo;                         // finds: NET
  wire ran_on = \a[0] ;                         // finds: ESC
  wire [3:0] waived = a;                        // gavel waive ASGN
  // gavel lint_off ASGN, OOB
  wire [3:0] both = a[9:0];
  // gavel lint_on ASGN, OOB
  wire [3:0] again = a;                         // finds: ASGN
endmodule
