// An oscillator for simulation: initValue until initDelay, then otherValue for v1Width and
// initValue for v2Width in turn.
module ClockGen #(
  parameter v1Width = 5,
  parameter v2Width = 5,
  parameter initDelay = 0,
  parameter initValue = 1'b0,
  parameter otherValue = 1'b1
) (
  output reg CLK_OUT
);
`ifndef SYNTHESIS
  // synopsys translate_off
  initial begin
    // Waits for every other process to start, so that none misses an edge at time 0.
    /* verilator lint_off ZERODLY */
`ifndef VERILATOR
    #0;
`endif
    CLK_OUT = initValue != 0;
    #initDelay;
    /* verilator lint_on ZERODLY */
    forever begin
      CLK_OUT = otherValue != 0;
      #v1Width CLK_OUT = initValue != 0;
      #v2Width;
    end
  end
  // synopsys translate_on
`endif
endmodule
