// A SyncFIFOLevel of zero-width elements.
module SyncFIFOLevel0 #(
  parameter depth = 2,
  parameter indxWidth = 1
) (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sENQ,
  input wire dDEQ,
  input wire sCLR,
  input wire dCLR,
  output wire sFULL_N,
  output wire dEMPTY_N,
  output wire sCLR_RDY,
  output wire dCLR_RDY,
  output wire [indxWidth:0] sCOUNT,
  output wire [indxWidth:0] dCOUNT
);
  /* verilator lint_off UNUSED */
  wire no_data;
  /* verilator lint_on UNUSED */

  SyncFIFOLevel #(.dataWidth(1), .depth(depth), .indxWidth(indxWidth)) fifo (
    .sCLK(sCLK),
    .sRST(sRST),
    .dCLK(dCLK),
    .sENQ(sENQ),
    .dDEQ(dDEQ),
    .sCLR(sCLR),
    .dCLR(dCLR),
    .sFULL_N(sFULL_N),
    .dEMPTY_N(dEMPTY_N),
    .sCLR_RDY(sCLR_RDY),
    .dCLR_RDY(dCLR_RDY),
    .sCOUNT(sCOUNT),
    .dCOUNT(dCOUNT),
    .sD_IN(1'b0),
    .dD_OUT(no_data)
  );
endmodule
