// A FIFO of two elements.
// When full, it accepts an element in a cycle that dequeues.
module FIFOL2 #(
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

  reg has_head;
  reg has_room;
  reg [width-1:0] head;
  reg [width-1:0] second;

  assign D_OUT = head;
  assign FULL_N = has_room || DEQ;
  assign EMPTY_N = has_head;

  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      has_head <= `BSV_ASSIGNMENT_DELAY 1'b0;
      has_room <= `BSV_ASSIGNMENT_DELAY 1'b1;
    end else if (CLR || ENQ != DEQ) begin
      has_head <= `BSV_ASSIGNMENT_DELAY !CLR && (ENQ || !has_room);
      has_room <= `BSV_ASSIGNMENT_DELAY CLR || DEQ || !has_head;
    end
  end

  wire head_changes = ENQ ? DEQ || !has_head : DEQ && !has_room;
  wire [width-1:0] next_head = has_room ? D_IN : second;

`ifdef BSV_RESET_FIFO_HEAD
  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      head <= `BSV_ASSIGNMENT_DELAY {width{1'b0}};
    end else if (head_changes) begin
      head <= `BSV_ASSIGNMENT_DELAY next_head;
    end
  end
`else
  always @(posedge CLK) begin
    if (head_changes) begin
      head <= `BSV_ASSIGNMENT_DELAY next_head;
    end
  end
`endif

`ifdef BSV_RESET_FIFO_HEAD
  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      second <= `BSV_ASSIGNMENT_DELAY {width{1'b0}};
    end else if (ENQ && has_head) begin
      second <= `BSV_ASSIGNMENT_DELAY D_IN;
    end
  end
`else
  always @(posedge CLK) begin
    if (ENQ && has_head) begin
      second <= `BSV_ASSIGNMENT_DELAY D_IN;
    end
  end
`endif

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    has_head = 1'b0;
    has_room = 1'b1;
    head = ALTERNATING[width-1:0];
    second = ALTERNATING[width-1:0];
  end
`endif

  always @(posedge CLK) begin : error_checks
    if (RST != `BSV_RESET_VALUE) begin
      if (!EMPTY_N && DEQ) begin
        $display("Warning: FIFOL2: %m -- Dequeuing from empty fifo");
      end
      if (!FULL_N && ENQ) begin
        $display("Warning: FIFOL2: %m -- Enqueuing to a full fifo");
      end
    end
  end
  // synopsys translate_on
`endif
endmodule
