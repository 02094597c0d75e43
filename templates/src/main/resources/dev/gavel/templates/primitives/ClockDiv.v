// Divides a clock by counting from lower to upper: the new clock is the top bit. PREEDGE is true in
// the cycle before it rises.
module ClockDiv #(
  parameter width = 2,
  parameter lower = 1,
  parameter upper = 3,
  parameter offset = 0
) (
  input wire CLK_IN,
  input wire RST,
  output reg PREEDGE,
  output wire CLK_OUT
);
  localparam integer START = upper - offset;
  localparam [width-1:0] BEFORE_EDGE = {width{1'b1}} >> 1;

  reg [width-1:0] count;

  function automatic [width-1:0] after(input [width-1:0] value);
    after = value < upper[width-1:0] ? value + 1'b1 : lower[width-1:0];
  endfunction

`ifdef VERILATOR
  // Only a clock made by logic from the old one reaches its registers in time in this simulator.
  reg upcoming = START[width-1];
  wire level = CLK_IN && RST != `BSV_RESET_VALUE ? upcoming : count[width-1];

  always @(negedge CLK_IN or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      upcoming <= START[width-1];
    end else begin
      upcoming <= after(count) > BEFORE_EDGE;
    end
  end
`else
  wire level = count[width-1];
`endif

  assign CLK_OUT = level;

  // Blocking, so that the new clock changes before the registers of the old one do.
  /* verilator lint_off BLKSEQ */
  always @(posedge CLK_IN or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      PREEDGE <= `BSV_ASSIGNMENT_DELAY START[width-1:0] == BEFORE_EDGE;
      count = START[width-1:0];
    end else begin
      PREEDGE <= `BSV_ASSIGNMENT_DELAY after(count) == BEFORE_EDGE;
      count = after(count);
    end
  end
  /* verilator lint_on BLKSEQ */

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    count = START[width-1:0];
    // Not yet at the clock edges of time 0.
    /* verilator lint_off INITIALDLY */
    PREEDGE <= START[width-1:0] == BEFORE_EDGE;
    /* verilator lint_on INITIALDLY */
  end
`endif
  // synopsys translate_on
`endif
endmodule
