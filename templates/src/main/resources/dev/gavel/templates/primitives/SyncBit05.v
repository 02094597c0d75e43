// Carries a bit to another clock domain, where it passes one flip-flop on the falling edge.
module SyncBit05 #(
  parameter init = 1'b0
) (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sEN,
  input wire sD_IN,
  output reg dD_OUT
);
  reg sent;

  always @(posedge sCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      sent <= `BSV_ASSIGNMENT_DELAY init != 0;
    end else if (sEN) begin
      sent <= `BSV_ASSIGNMENT_DELAY sD_IN;
    end
  end

  always @(negedge dCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      dD_OUT <= `BSV_ASSIGNMENT_DELAY init != 0;
    end else begin
      dD_OUT <= `BSV_ASSIGNMENT_DELAY sent;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    sent = init != 0;
    dD_OUT = init != 0;
  end
`endif
  // synopsys translate_on
`endif
endmodule
