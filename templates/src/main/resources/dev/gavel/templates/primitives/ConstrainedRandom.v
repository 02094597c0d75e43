// For simulation: a random value from min to max, drawn afresh when enabled.
module ConstrainedRandom #(
  parameter width = 1,
  parameter [width-1:0] min = 0,
  parameter [width-1:0] max = 0
) (
  input wire CLK,
  input wire RST,
  input wire EN,
  output reg [width-1:0] OUT
);
`ifndef SYNTHESIS
  // synopsys translate_off
  localparam [width-1:0] SPREAD = max - min + 1'b1;

  function automatic [width-1:0] draw(input [width-1:0] spread);
    /* verilator lint_off UNUSED */
    reg [width+31:0] bits;
    /* verilator lint_on UNUSED */
    integer drawn;
    begin
      bits = 0;
      for (drawn = 0; drawn < width + 1; drawn = drawn + 32) begin
        bits = {bits[width-1:0], $random};
      end
      // A spread of 0 has overflowed, and stands for every value.
      draw = spread == 0 ? bits[width-1:0] : bits[width-1:0] % spread;
    end
  endfunction

  always @(posedge CLK) begin
    if (RST == `BSV_RESET_VALUE) begin
      OUT <= `BSV_ASSIGNMENT_DELAY min;
    end else if (EN) begin
      OUT <= `BSV_ASSIGNMENT_DELAY min + draw(SPREAD);
    end
  end
  // synopsys translate_on
`endif

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*width-1:0] ALTERNATING = {width{2'b10}};

  initial begin
    OUT = ALTERNATING[width-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
