// A reset for simulation, active from the start until clock edge number RSTHOLD.
module InitialReset #(
  parameter RSTHOLD = 2
) (
  input wire CLK,
  output wire OUT_RST
);
`ifndef SYNTHESIS
  // synopsys translate_off
  reg [RSTHOLD-1:0] stages;

  assign OUT_RST = stages[RSTHOLD-1];

  initial begin
    // Waits for every other process to start, so that asynchronous resets see an edge.
`ifndef VERILATOR
    #0;
`endif
    stages = {RSTHOLD{`BSV_RESET_VALUE}};
  end

  always @(posedge CLK) begin
    stages <= `BSV_ASSIGNMENT_DELAY `BSV_RESET_VALUE ? stages << 1 : ~(~stages << 1);
  end
  // synopsys translate_on
`endif
endmodule
