// A FIFO of one element between two clock domains.
module SyncFIFO1 #(
  parameter dataWidth = 1
) (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sENQ,
  input wire dDEQ,
  input wire [dataWidth-1:0] sD_IN,
  output wire sFULL_N,
  output wire dEMPTY_N,
  output reg [dataWidth-1:0] dD_OUT
);
  // Each side flips a bit when it acts, and sees the other's through two flip-flops.
  reg written;
  reg taken;
  reg [1:0] written_seen;
  reg [1:0] taken_seen;

  assign sFULL_N = written == taken_seen[1];
  assign dEMPTY_N = written_seen[1] != taken;

  always @(posedge sCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      written <= `BSV_ASSIGNMENT_DELAY 1'b0;
      // Full during reset.
      taken_seen <= `BSV_ASSIGNMENT_DELAY 2'b10;
      dD_OUT <= `BSV_ASSIGNMENT_DELAY {dataWidth{1'b0}};
    end else begin
      taken_seen <= `BSV_ASSIGNMENT_DELAY {taken_seen[0], taken};
      if (sENQ && sFULL_N) begin
        written <= `BSV_ASSIGNMENT_DELAY !written;
        dD_OUT <= `BSV_ASSIGNMENT_DELAY sD_IN;
      end
    end
  end

  always @(posedge dCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      taken <= `BSV_ASSIGNMENT_DELAY 1'b0;
      written_seen <= `BSV_ASSIGNMENT_DELAY 2'b00;
    end else begin
      taken <= `BSV_ASSIGNMENT_DELAY taken != (dDEQ && dEMPTY_N);
      written_seen <= `BSV_ASSIGNMENT_DELAY {written_seen[0], written};
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*dataWidth-1:0] ALTERNATING = {dataWidth{2'b10}};

  initial begin
    written = 1'b0;
    taken = 1'b0;
    written_seen = 2'b00;
    taken_seen = 2'b00;
    dD_OUT = ALTERNATING[dataWidth-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
