// A FIFO of one element.
// When full, it accepts an element in a cycle that dequeues.
module FIFOL1 #(
  parameter width = 1
) (
  input wire CLK,
  input wire RST,
  input wire [width-1:0] D_IN,
  input wire ENQ,
  input wire DEQ,
  input wire CLR,
  output wire [width-1:0] D_OUT,
  output wire FULL_N,
  output wire EMPTY_N
);
  localparam [2*width-1:0] ALTERNATING = {width{2'b10}};

  reg occupied;
  reg [width-1:0] head;

  assign D_OUT = head;
  assign FULL_N = !occupied || DEQ;
  assign EMPTY_N = occupied;

  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      occupied <= `BSV_ASSIGNMENT_DELAY 1'b0;
    end else begin
      occupied <= `BSV_ASSIGNMENT_DELAY !CLR && (ENQ || (occupied && !DEQ));
    end
  end

`ifdef BSV_RESET_FIFO_HEAD
  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      head <= `BSV_ASSIGNMENT_DELAY {width{1'b0}};
    end else if (ENQ) begin
      head <= `BSV_ASSIGNMENT_DELAY D_IN;
    end
  end
`else
  always @(posedge CLK) begin
    if (ENQ) begin
      head <= `BSV_ASSIGNMENT_DELAY D_IN;
    end
  end
`endif

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    occupied = 1'b0;
    head = ALTERNATING[width-1:0];
  end
`endif

  always @(posedge CLK) begin : error_checks
    if (RST != `BSV_RESET_VALUE) begin
      if (!EMPTY_N && DEQ) begin
        $display("Warning: FIFOL1: %m -- Dequeuing from empty fifo");
      end
      if (!FULL_N && ENQ) begin
        $display("Warning: FIFOL1: %m -- Enqueuing to a full fifo");
      end
    end
  end
  // synopsys translate_on
`endif
endmodule
