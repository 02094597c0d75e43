// A FIFO of one zero-width element.
// When full, it accepts an element in a cycle that dequeues.
module FIFOL10 (
  input wire CLK,
  input wire RST,
  input wire ENQ,
  input wire DEQ,
  input wire CLR,
  output wire FULL_N,
  output wire EMPTY_N
);
  reg occupied;

  assign FULL_N = !occupied || DEQ;
  assign EMPTY_N = occupied;

  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      occupied <= `BSV_ASSIGNMENT_DELAY 1'b0;
    end else begin
      occupied <= `BSV_ASSIGNMENT_DELAY !CLR && (ENQ || (occupied && !DEQ));
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin
    occupied = 1'b0;
  end
`endif

  always @(posedge CLK) begin : error_checks
    if (RST != `BSV_RESET_VALUE) begin
      if (!EMPTY_N && DEQ) begin
        $display("Warning: FIFOL10: %m -- Dequeuing from empty fifo");
      end
      if (!FULL_N && ENQ) begin
        $display("Warning: FIFOL10: %m -- Enqueuing to a full fifo");
      end
    end
  end
  // synopsys translate_on
`endif
endmodule
