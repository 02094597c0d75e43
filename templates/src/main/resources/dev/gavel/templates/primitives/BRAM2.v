// A block RAM with two ports. A read takes one cycle, or two if PIPELINED, and a write reads the
// new word.
module BRAM2 #(
  parameter PIPELINED = 0,
  parameter ADDR_WIDTH = 1,
  parameter DATA_WIDTH = 1,
  parameter MEMSIZE = 1
) (
  input wire CLKA,
  input wire ENA,
  input wire WEA,
  input wire [ADDR_WIDTH-1:0] ADDRA,
  input wire [DATA_WIDTH-1:0] DIA,
  input wire CLKB,
  input wire ENB,
  input wire WEB,
  input wire [ADDR_WIDTH-1:0] ADDRB,
  input wire [DATA_WIDTH-1:0] DIB,
  output wire [DATA_WIDTH-1:0] DOA,
  output wire [DATA_WIDTH-1:0] DOB
);
  // The size comes in whatever width holds it.
  /* verilator lint_off WIDTH */
  localparam integer WORDS = MEMSIZE;
  /* verilator lint_on WIDTH */

  /* verilator lint_off MULTIDRIVEN */
  reg [DATA_WIDTH-1:0] RAM[0:WORDS-1];
  /* verilator lint_on MULTIDRIVEN */
  reg [DATA_WIDTH-1:0] read_a, delayed_a;
  reg [DATA_WIDTH-1:0] read_b, delayed_b;

  // An address as the 32-bit index that tools expect; unknown if it does not fit.
  function automatic [31:0] index(input [ADDR_WIDTH-1:0] address);
    reg [ADDR_WIDTH+31:0] padded;
    begin
      padded = {32'd0, address};
      index = |padded[ADDR_WIDTH+31:32] ? 32'bx : padded[31:0];
    end
  endfunction

  assign DOA = PIPELINED != 0 ? delayed_a : read_a;

  always @(posedge CLKA) begin
    if (ENA) begin
      if (WEA) begin
        RAM[index(ADDRA)] <= `BSV_ASSIGNMENT_DELAY DIA;
        read_a <= `BSV_ASSIGNMENT_DELAY DIA;
      end else begin
        read_a <= `BSV_ASSIGNMENT_DELAY RAM[index(ADDRA)];
      end
    end
    delayed_a <= `BSV_ASSIGNMENT_DELAY read_a;
  end

  assign DOB = PIPELINED != 0 ? delayed_b : read_b;

  always @(posedge CLKB) begin
    if (ENB) begin
      if (WEB) begin
        RAM[index(ADDRB)] <= `BSV_ASSIGNMENT_DELAY DIB;
        read_b <= `BSV_ASSIGNMENT_DELAY DIB;
      end else begin
        read_b <= `BSV_ASSIGNMENT_DELAY RAM[index(ADDRB)];
      end
    end
    delayed_b <= `BSV_ASSIGNMENT_DELAY read_b;
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*DATA_WIDTH-1:0] ALTERNATING = {DATA_WIDTH{2'b10}};
  integer word;

  initial begin
    for (word = 0; word < WORDS; word = word + 1) begin
      RAM[word] = ALTERNATING[DATA_WIDTH-1:0];
    end
    read_a = ALTERNATING[DATA_WIDTH-1:0];
    delayed_a = ALTERNATING[DATA_WIDTH-1:0];
    read_b = ALTERNATING[DATA_WIDTH-1:0];
    delayed_b = ALTERNATING[DATA_WIDTH-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
