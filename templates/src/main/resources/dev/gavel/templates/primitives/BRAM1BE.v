// A block RAM with one port and a write enable for each chunk of a word. A read takes one cycle, or
// two if PIPELINED, and a write reads the new word.
module BRAM1BE #(
  parameter PIPELINED = 0,
  parameter ADDR_WIDTH = 1,
  parameter DATA_WIDTH = 1,
  parameter CHUNKSIZE = 1,
  parameter WE_WIDTH = 1,
  parameter MEMSIZE = 1
) (
  input wire CLK,
  input wire EN,
  input wire [WE_WIDTH-1:0] WE,
  input wire [ADDR_WIDTH-1:0] ADDR,
  input wire [DATA_WIDTH-1:0] DI,
  output wire [DATA_WIDTH-1:0] DO
);
  // The size comes in whatever width holds it.
  /* verilator lint_off WIDTH */
  localparam integer WORDS = MEMSIZE;
  /* verilator lint_on WIDTH */

  reg [DATA_WIDTH-1:0] RAM[0:WORDS-1];
  reg [DATA_WIDTH-1:0] read, delayed;

  // An address as the 32-bit index that tools expect; unknown if it does not fit.
  function automatic [31:0] index(input [ADDR_WIDTH-1:0] address);
    reg [ADDR_WIDTH+31:0] padded;
    begin
      padded = {32'd0, address};
      index = |padded[ADDR_WIDTH+31:32] ? 32'bx : padded[31:0];
    end
  endfunction

  assign DO = PIPELINED != 0 ? delayed : read;

  always @(posedge CLK) begin
    delayed <= `BSV_ASSIGNMENT_DELAY read;
  end

  genvar lane;
  generate
    for (lane = 0; lane < WE_WIDTH; lane = lane + 1) begin : lanes
      localparam integer LOW = lane * CHUNKSIZE;

      always @(posedge CLK) begin
        if (EN) begin
          if (WE[lane]) begin
            RAM[index(ADDR)][LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY DI[LOW+:CHUNKSIZE];
            read[LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY DI[LOW+:CHUNKSIZE];
          end else begin
            read[LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY RAM[index(ADDR)][LOW+:CHUNKSIZE];
          end
        end
      end
    end
  endgenerate

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*DATA_WIDTH-1:0] ALTERNATING = {DATA_WIDTH{2'b10}};
  integer word;

  initial begin
    for (word = 0; word < WORDS; word = word + 1) begin
      RAM[word] = ALTERNATING[DATA_WIDTH-1:0];
    end
    read = ALTERNATING[DATA_WIDTH-1:0];
    delayed = ALTERNATING[DATA_WIDTH-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
