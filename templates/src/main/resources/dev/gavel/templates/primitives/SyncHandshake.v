// Carries a pulse to another clock domain, and is ready again once the change of level has come
// back. With delayreturn, it turns back only after the pulse is over.
module SyncHandshake #(
  /* verilator lint_off UNUSED */
  parameter init = 1'b0,
  /* verilator lint_on UNUSED */
  parameter delayreturn = 1'b0
) (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sEN,
  output wire sRDY,
  output wire dPulse
);
  reg toggle;
  reg [2:0] seen;
  reg [1:0] returned;

  assign dPulse = seen[2] != seen[1];
  assign sRDY = returned[1] == toggle;

  always @(posedge sCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      toggle <= `BSV_ASSIGNMENT_DELAY 1'b0;
      // Not ready during reset.
      returned <= `BSV_ASSIGNMENT_DELAY 2'b11;
    end else begin
      toggle <= `BSV_ASSIGNMENT_DELAY toggle != sEN;
      returned <= `BSV_ASSIGNMENT_DELAY {returned[0], delayreturn != 0 ? seen[2] : seen[1]};
    end
  end

  always @(posedge dCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      seen <= `BSV_ASSIGNMENT_DELAY 3'b000;
    end else begin
      seen <= `BSV_ASSIGNMENT_DELAY {seen[1:0], toggle};
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    toggle = 1'b0;
    seen = 3'b000;
    returned = 2'b11;
  end
`endif
  // synopsys translate_on
`endif
endmodule
