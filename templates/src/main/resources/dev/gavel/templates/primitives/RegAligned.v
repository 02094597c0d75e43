// A register with an asynchronous reset, which another clock domain reads.
module RegAligned #(
  parameter width = 1,
  parameter [width-1:0] init = 0
) (
  input wire CLK,
  input wire RST,
  input wire EN,
  input wire [width-1:0] D_IN,
  output reg [width-1:0] Q_OUT
);
  always @(posedge CLK or `BSV_RESET_EDGE RST) begin
    if (RST == `BSV_RESET_VALUE) begin
      Q_OUT <= `BSV_ASSIGNMENT_DELAY init;
    end else if (EN) begin
      Q_OUT <= `BSV_ASSIGNMENT_DELAY D_IN;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*width-1:0] ALTERNATING = {width{2'b10}};

  initial begin
    Q_OUT = ALTERNATING[width-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
