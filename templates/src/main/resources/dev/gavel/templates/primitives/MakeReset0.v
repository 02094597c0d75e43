// A reset that is active in the cycle after a method asserts it. If init is 0, it is also active
// while RST is.
module MakeReset0 #(
  parameter init = 1'b1
) (
  input wire CLK,
  input wire RST,
  input wire ASSERT_IN,
  output wire ASSERT_OUT,
  output reg OUT_RST
);
  assign ASSERT_OUT = OUT_RST == `BSV_RESET_VALUE;

  always @(posedge CLK or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      OUT_RST <= `BSV_ASSIGNMENT_DELAY init != 0 ? !`BSV_RESET_VALUE : `BSV_RESET_VALUE;
    end else begin
      OUT_RST <= `BSV_ASSIGNMENT_DELAY ASSERT_IN ? `BSV_RESET_VALUE : !`BSV_RESET_VALUE;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    OUT_RST = !`BSV_RESET_VALUE;
  end
`endif
  // synopsys translate_on
`endif
endmodule
