// A reset for another clock, asserted by a method and passed through a SyncReset.
module MakeReset #(
  parameter RSTDELAY = 2,
  parameter init = 1'b1
) (
  input wire CLK,
  input wire RST,
  input wire ASSERT_IN,
  input wire DST_CLK,
  output wire ASSERT_OUT,
  output wire OUT_RST
);
  wire requested;

  MakeReset0 #(.init(init)) source (
    .CLK(CLK),
    .RST(RST),
    .ASSERT_IN(ASSERT_IN),
    .ASSERT_OUT(ASSERT_OUT),
    .OUT_RST(requested)
  );

  SyncReset #(.RSTDELAY(RSTDELAY)) synchronizer (
    .CLK(DST_CLK),
    .IN_RST(requested),
    .OUT_RST(OUT_RST)
  );
endmodule
