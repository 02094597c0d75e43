// Carries a pulse to another clock domain as a change of level. Pulses that come too fast are lost.
module SyncPulse (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sEN,
  output wire dPulse
);
  reg toggle;
  reg [2:0] seen;

  assign dPulse = seen[2] != seen[1];

  always @(posedge sCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      toggle <= `BSV_ASSIGNMENT_DELAY 1'b0;
    end else if (sEN) begin
      toggle <= `BSV_ASSIGNMENT_DELAY !toggle;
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
  end
`endif
  // synopsys translate_on
`endif
endmodule
