// A SyncFIFO of zero-width elements.
module SyncFIFO0 #(
  parameter depth = 2,
  parameter indxWidth = 1
) (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sENQ,
  input wire dDEQ,
  output wire sFULL_N,
  output wire dEMPTY_N
);
  /* verilator lint_off UNUSED */
  wire no_data;
  /* verilator lint_on UNUSED */

  SyncFIFO #(.dataWidth(1), .depth(depth), .indxWidth(indxWidth)) fifo (
    .sCLK(sCLK),
    .sRST(sRST),
    .dCLK(dCLK),
    .sENQ(sENQ),
    .dDEQ(dDEQ),
    .sFULL_N(sFULL_N),
    .dEMPTY_N(dEMPTY_N),
    .sD_IN(1'b0),
    .dD_OUT(no_data)
  );
endmodule
