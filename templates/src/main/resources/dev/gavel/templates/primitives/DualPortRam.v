// A memory with a clocked write port and a combinational read port.
module DualPortRam #(
  parameter addrWidth = 1,
  parameter dataWidth = 1
) (
  input wire CLK,
  input wire WE,
  input wire [addrWidth-1:0] WADDR,
  input wire [dataWidth-1:0] DIN,
  input wire [addrWidth-1:0] RADDR,
  output wire [dataWidth-1:0] DOUT
);
  reg [dataWidth-1:0] words[0:(1<<addrWidth)-1];

  assign DOUT = words[RADDR];

  always @(posedge CLK) begin
    if (WE) begin
      words[WADDR] <= `BSV_ASSIGNMENT_DELAY DIN;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*dataWidth-1:0] ALTERNATING = {dataWidth{2'b10}};
  integer word;

  initial begin
    for (word = 0; word < 1 << addrWidth; word = word + 1) begin
      words[word] = ALTERNATING[dataWidth-1:0];
    end
  end
`endif
  // synopsys translate_on
`endif
endmodule
