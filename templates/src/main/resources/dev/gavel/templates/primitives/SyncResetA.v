// Passes on a reset at once, and releases it RSTDELAY + 1 clock edges after its source.
module SyncResetA #(
  parameter RSTDELAY = 1
) (
  input wire CLK,
  input wire IN_RST,
  output wire OUT_RST
);
  reg [RSTDELAY:0] stages;

  assign OUT_RST = stages[RSTDELAY];

  always @(posedge CLK or `BSV_RESET_EDGE IN_RST) begin
    if (IN_RST == `BSV_RESET_VALUE) begin
      stages <= `BSV_ASSIGNMENT_DELAY {RSTDELAY + 1{`BSV_RESET_VALUE}};
    end else begin
      stages <= `BSV_ASSIGNMENT_DELAY `BSV_RESET_VALUE ? stages << 1 : ~(~stages << 1);
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    stages = {RSTDELAY + 1{!`BSV_RESET_VALUE}};
  end
`endif
  // synopsys translate_on
`endif
endmodule
