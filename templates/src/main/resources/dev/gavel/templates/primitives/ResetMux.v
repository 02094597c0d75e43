// Chooses between two resets by a register.
module ResetMux (
  input wire CLK,
  input wire SELECT,
  input wire SELECT_ENABLE,
  input wire A_RST,
  input wire B_RST,
  output wire RST_OUT
);
  reg use_a;

  assign RST_OUT = use_a ? A_RST : B_RST;

  always @(posedge CLK) begin
    if (SELECT_ENABLE) begin
      use_a <= `BSV_ASSIGNMENT_DELAY SELECT;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    `GAVEL_YIELD
    use_a = 1'b0;
  end
`endif
  // synopsys translate_on
`endif
endmodule
