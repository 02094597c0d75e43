// A FIFO of two or more zero-width elements, which it only needs to count.
// When full, it accepts an element in a cycle that dequeues.
module SizedFIFOL0 #(
  parameter p1depth = 2,
  // Accepted for compatibility: the module sizes its own counters.
  /* verilator lint_off UNUSED */
  parameter p2cntr_width = 2
  /* verilator lint_on UNUSED */
) (
  input wire CLK,
  input wire RST,
  input wire ENQ,
  input wire DEQ,
  input wire CLR,
  output wire FULL_N,
  output wire EMPTY_N
);
  localparam integer DEPTH = p1depth > 2 ? p1depth : 2;
  localparam integer COUNT_WIDTH = $clog2(DEPTH + 1);
  localparam [COUNT_WIDTH-1:0] NONE = 0;
  localparam [COUNT_WIDTH-1:0] ALL = DEPTH[COUNT_WIDTH-1:0];

  reg [COUNT_WIDTH-1:0] count;

  assign FULL_N = count != ALL || DEQ;
  assign EMPTY_N = count != NONE;

  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      count <= `BSV_ASSIGNMENT_DELAY NONE;
    end else if (CLR) begin
      count <= `BSV_ASSIGNMENT_DELAY NONE;
    end else if (ENQ && !DEQ && FULL_N) begin
      count <= `BSV_ASSIGNMENT_DELAY count + 1'b1;
    end else if (DEQ && !ENQ && EMPTY_N) begin
      count <= `BSV_ASSIGNMENT_DELAY count - 1'b1;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    count = NONE;
  end
`endif

  initial begin : parameter_assertions
    if (p1depth < 2) begin
      $display("Warning SizedFIFOL0: %m -- depth parameter increased from %0d to 2", p1depth);
    end
  end

  always @(posedge CLK) begin : error_checks
    if (RST != `BSV_RESET_VALUE) begin
      if (!EMPTY_N && DEQ) begin
        $display("Warning: SizedFIFOL0: %m -- Dequeuing from empty fifo");
      end
      if (!FULL_N && ENQ) begin
        $display("Warning: SizedFIFOL0: %m -- Enqueuing to a full fifo");
      end
    end
  end
  // synopsys translate_on
`endif
endmodule
