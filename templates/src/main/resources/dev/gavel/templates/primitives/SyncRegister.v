// Carries a word to another clock domain. It holds still while a handshake crosses.
module SyncRegister #(
  parameter width = 1,
  parameter [width-1:0] init = 0
) (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sEN,
  input wire [width-1:0] sD_IN,
  output wire sRDY,
  output reg [width-1:0] dD_OUT
);
  reg [width-1:0] sent;
  wire arrived;

  SyncHandshake #(.delayreturn(1'b1)) handshake (
    .sCLK(sCLK),
    .sRST(sRST),
    .dCLK(dCLK),
    .sEN(sEN),
    .sRDY(sRDY),
    .dPulse(arrived)
  );

  always @(posedge sCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      sent <= `BSV_ASSIGNMENT_DELAY init;
    end else if (sEN) begin
      sent <= `BSV_ASSIGNMENT_DELAY sD_IN;
    end
  end

  always @(posedge dCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      dD_OUT <= `BSV_ASSIGNMENT_DELAY init;
    end else if (arrived) begin
      dD_OUT <= `BSV_ASSIGNMENT_DELAY sent;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*width-1:0] ALTERNATING = {width{2'b10}};

  initial begin
    sent = ALTERNATING[width-1:0];
    dD_OUT = ALTERNATING[width-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
