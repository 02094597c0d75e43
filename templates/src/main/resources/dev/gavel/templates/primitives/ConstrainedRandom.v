// For simulation only: OUT takes a new value from min to max in each cycle in which EN is high.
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
  // Designs that print their values depend on this number of calls, and on the width of SPAN.
  localparam WORDS = width / 32 + 1;
  localparam WIDE = width < 32 ? 32 : width;
  localparam [WIDE+width-1:0] DISTANCE = {{WIDE{1'b0}}, max} - {{WIDE{1'b0}}, min};
  localparam [WIDE-1:0] SPAN = DISTANCE[WIDE-1:0] + 1'b1;

  /* verilator lint_off BLKSEQ */
  function [width-1:0] draw(input unused);
    integer i;
    /* verilator lint_off UNUSED */
    reg [32*WORDS-1:0] words;
    /* verilator lint_on UNUSED */
    reg [WIDE+width-1:0] offset;
    begin
      for (i = WORDS - 1; i >= 0; i = i - 1) words[32*i+:32] = $random;
      offset = {{WIDE{1'b0}}, words[width-1:0]};
      if (SPAN != 0) offset = offset % {{width{1'b0}}, SPAN};
      draw = min + offset[width-1:0];
    end
  endfunction
  /* verilator lint_on BLKSEQ */

  always @(posedge CLK) begin
    if (RST == `BSV_RESET_VALUE) begin
      OUT <= `BSV_ASSIGNMENT_DELAY min;
    end else if (EN) begin
      OUT <= `BSV_ASSIGNMENT_DELAY draw(1'b0);
    end
  end
  // synopsys translate_on
`endif
endmodule
