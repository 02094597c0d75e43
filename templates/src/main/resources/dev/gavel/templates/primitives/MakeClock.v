// A clock whose level and gate are both set by methods.
module MakeClock #(
  parameter initVal = 1'b0,
  parameter initGate = 1'b1
) (
  input wire CLK,
  input wire RST,
  input wire CLK_IN,
  input wire CLK_IN_EN,
  input wire COND_IN,
  input wire COND_IN_EN,
  output reg CLK_VAL_OUT,
  output reg COND_OUT,
  output wire CLK_OUT,
  output reg CLK_GATE_OUT
);
  reg level;

  assign CLK_OUT = level && CLK_GATE_OUT;

  // Blocking, so that the new clock changes before the registers of the old one do.
  /* verilator lint_off BLKSEQ */
  always @(posedge CLK or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      level = initVal != 0;
    end else if (CLK_IN_EN) begin
      level = CLK_IN;
    end
  end
  /* verilator lint_on BLKSEQ */

  always @(posedge CLK or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      CLK_VAL_OUT <= `BSV_ASSIGNMENT_DELAY initVal != 0;
      COND_OUT <= `BSV_ASSIGNMENT_DELAY initGate != 0;
    end else begin
      CLK_VAL_OUT <= `BSV_ASSIGNMENT_DELAY CLK_IN_EN ? CLK_IN : CLK_VAL_OUT;
      COND_OUT <= `BSV_ASSIGNMENT_DELAY COND_IN_EN ? COND_IN : COND_OUT;
    end
  end

  // A latch, so that closing the gate cannot cut a pulse short.
  /* verilator lint_off LATCH */
  /* verilator lint_off COMBDLY */
  always @* begin
    if (!level) begin
      CLK_GATE_OUT <= `BSV_ASSIGNMENT_DELAY COND_OUT;
    end
  end
  /* verilator lint_on COMBDLY */
  /* verilator lint_on LATCH */

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    level = 1'b0;
    CLK_VAL_OUT = 1'b0;
    COND_OUT = 1'b1;
    CLK_GATE_OUT = 1'b1;
  end
`endif
  // synopsys translate_on
`endif
endmodule
