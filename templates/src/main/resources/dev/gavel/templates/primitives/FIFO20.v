// A FIFO of two zero-width elements.
module FIFO20 #(
  parameter guarded = 1
) (
  input wire CLK,
  input wire RST,
  input wire ENQ,
  input wire DEQ,
  input wire CLR,
  output wire FULL_N,
  output wire EMPTY_N
);
  reg has_head;
  reg has_room;

  assign FULL_N = has_room;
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

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    has_head = 1'b0;
    has_room = 1'b1;
  end
`endif

  always @(posedge CLK) begin : error_checks
    if (RST != `BSV_RESET_VALUE) begin
      if (!EMPTY_N && DEQ) begin
        $display("Warning: FIFO20: %m -- Dequeuing from empty fifo");
      end
      if (!FULL_N && ENQ && (!DEQ || guarded != 0)) begin
        $display("Warning: FIFO20: %m -- Enqueuing to a full fifo");
      end
    end
  end
  // synopsys translate_on
`endif
endmodule
