// A block RAM with two ports and a write enable for each chunk of a word. A read takes one cycle,
// or two if PIPELINED, and a write reads the new word. Its first contents come from a file.
module BRAM2BELoad #(
  parameter FILENAME = "",
  parameter PIPELINED = 0,
  parameter ADDR_WIDTH = 1,
  parameter DATA_WIDTH = 1,
  parameter CHUNKSIZE = 1,
  parameter WE_WIDTH = 1,
  parameter MEMSIZE = 1,
  parameter BINARY = 0
) (
  input wire CLKA,
  input wire ENA,
  input wire [WE_WIDTH-1:0] WEA,
  input wire [ADDR_WIDTH-1:0] ADDRA,
  input wire [DATA_WIDTH-1:0] DIA,
  input wire CLKB,
  input wire ENB,
  input wire [WE_WIDTH-1:0] WEB,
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
    delayed_a <= `BSV_ASSIGNMENT_DELAY read_a;
  end

  genvar lane_a;
  generate
    for (lane_a = 0; lane_a < WE_WIDTH; lane_a = lane_a + 1) begin : lanes_a
      localparam integer LOW = lane_a * CHUNKSIZE;

      always @(posedge CLKA) begin
        if (ENA) begin
          if (WEA[lane_a]) begin
            RAM[index(ADDRA)][LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY DIA[LOW+:CHUNKSIZE];
            read_a[LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY DIA[LOW+:CHUNKSIZE];
          end else begin
            read_a[LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY RAM[index(ADDRA)][LOW+:CHUNKSIZE];
          end
        end
      end
    end
  endgenerate

  assign DOB = PIPELINED != 0 ? delayed_b : read_b;

  always @(posedge CLKB) begin
    delayed_b <= `BSV_ASSIGNMENT_DELAY read_b;
  end

  genvar lane_b;
  generate
    for (lane_b = 0; lane_b < WE_WIDTH; lane_b = lane_b + 1) begin : lanes_b
      localparam integer LOW = lane_b * CHUNKSIZE;

      always @(posedge CLKB) begin
        if (ENB) begin
          if (WEB[lane_b]) begin
            RAM[index(ADDRB)][LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY DIB[LOW+:CHUNKSIZE];
            read_b[LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY DIB[LOW+:CHUNKSIZE];
          end else begin
            read_b[LOW+:CHUNKSIZE] <= `BSV_ASSIGNMENT_DELAY RAM[index(ADDRB)][LOW+:CHUNKSIZE];
          end
        end
      end
    end
  endgenerate

  initial begin
    if (BINARY != 0) begin
      $readmemb(FILENAME, RAM, 0, WORDS - 1);
    end else begin
      $readmemh(FILENAME, RAM, 0, WORDS - 1);
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*DATA_WIDTH-1:0] ALTERNATING = {DATA_WIDTH{2'b10}};

  initial begin
    read_a = ALTERNATING[DATA_WIDTH-1:0];
    delayed_a = ALTERNATING[DATA_WIDTH-1:0];
    read_b = ALTERNATING[DATA_WIDTH-1:0];
    delayed_b = ALTERNATING[DATA_WIDTH-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
