// A SyncFIFO in which each side has a cautious count of the slots in use, and can clear the FIFO.
module SyncFIFOLevel #(
  parameter dataWidth = 1,
  parameter depth = 2,
  parameter indxWidth = 1
) (
  input wire sCLK,
  input wire sRST,
  input wire dCLK,
  input wire sENQ,
  input wire dDEQ,
  input wire [dataWidth-1:0] sD_IN,
  input wire sCLR,
  input wire dCLR,
  output reg sFULL_N,
  output reg dEMPTY_N,
  output reg [dataWidth-1:0] dD_OUT,
  output wire sCLR_RDY,
  output wire dCLR_RDY,
  output reg [indxWidth:0] sCOUNT,
  output reg [indxWidth:0] dCOUNT
);
  localparam [indxWidth:0] ZERO = 0;
  localparam [indxWidth:0] ONE_LAP = {1'b1, ZERO[indxWidth-1:0]};

  reg [dataWidth-1:0] slots[0:depth-1];

  // Each side counts its actions. The other side sees the count in Gray code, two cycles late.
  reg [indxWidth:0] written, written_gray, written_arriving, written_seen;
  reg [indxWidth:0] taken, taken_gray, taken_arriving, taken_seen;

  wire cleared_by_source;
  wire cleared_by_destination;
  wire source_clearing = sCLR || !sCLR_RDY || cleared_by_destination;
  wire destination_clearing = dCLR || !dCLR_RDY || cleared_by_source;
  wire [indxWidth:0] next_written = written + {ZERO[indxWidth-1:0], sENQ};
  wire refill = taken_gray != written_seen && (dDEQ || !dEMPTY_N);
  wire [indxWidth:0] next_taken = taken + {ZERO[indxWidth-1:0], refill};

  function automatic [indxWidth:0] gray(input [indxWidth:0] count);
    gray = count ^ (count >> 1);
  endfunction

  function automatic [indxWidth:0] binary(input [indxWidth:0] code);
    integer place;
    for (place = 0; place < indxWidth + 1; place = place + 1) begin
      binary[place] = ^(code >> place);
    end
  endfunction

  SyncHandshake #(.delayreturn(1'b1)) source_clear (
    .sCLK(sCLK),
    .sRST(sRST),
    .dCLK(dCLK),
    .sEN(sCLR),
    .sRDY(sCLR_RDY),
    .dPulse(cleared_by_source)
  );

  SyncHandshake #(.delayreturn(1'b1)) destination_clear (
    .sCLK(dCLK),
    .sRST(sRST),
    .dCLK(sCLK),
    .sEN(dCLR),
    .sRDY(dCLR_RDY),
    .dPulse(cleared_by_destination)
  );

  always @(posedge sCLK) begin
    if (sENQ) begin
      slots[written[indxWidth-1:0]] <= `BSV_ASSIGNMENT_DELAY sD_IN;
    end
  end

  always @(posedge sCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      {written, written_gray, taken_arriving, taken_seen, sCOUNT} <= `BSV_ASSIGNMENT_DELAY {5{ZERO}};
      sFULL_N <= `BSV_ASSIGNMENT_DELAY 1'b0;
    end else begin
      written <= `BSV_ASSIGNMENT_DELAY source_clearing ? ZERO : next_written;
      written_gray <= `BSV_ASSIGNMENT_DELAY source_clearing ? ZERO : gray(next_written);
      {taken_seen, taken_arriving} <= `BSV_ASSIGNMENT_DELAY {taken_arriving, taken_gray};
      sCOUNT <= `BSV_ASSIGNMENT_DELAY source_clearing ? ZERO : next_written - binary(taken_seen);
      sFULL_N <= `BSV_ASSIGNMENT_DELAY !source_clearing && gray(next_written ^ ONE_LAP) != taken_seen;
    end
  end

  always @(posedge dCLK or `BSV_RESET_EDGE sRST) begin
    if (sRST == `BSV_RESET_VALUE) begin
      {taken, taken_gray, written_arriving, written_seen, dCOUNT} <= `BSV_ASSIGNMENT_DELAY {5{ZERO}};
      dEMPTY_N <= `BSV_ASSIGNMENT_DELAY 1'b0;
    end else begin
      taken <= `BSV_ASSIGNMENT_DELAY destination_clearing ? ZERO : next_taken;
      taken_gray <= `BSV_ASSIGNMENT_DELAY destination_clearing ? ZERO : gray(next_taken);
      {written_seen, written_arriving} <= `BSV_ASSIGNMENT_DELAY {written_arriving, written_gray};
      dCOUNT <= `BSV_ASSIGNMENT_DELAY destination_clearing ? ZERO : binary(written_seen) - taken;
      dEMPTY_N <= `BSV_ASSIGNMENT_DELAY !destination_clearing && (refill || (dEMPTY_N && !dDEQ));
    end
  end

  always @(posedge dCLK) begin
    if (refill) begin
      dD_OUT <= `BSV_ASSIGNMENT_DELAY slots[taken[indxWidth-1:0]];
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*dataWidth-1:0] ALTERNATING = {dataWidth{2'b10}};
  integer slot;

  initial begin
    {written, written_gray, written_arriving, written_seen} = {4{ZERO}};
    {taken, taken_gray, taken_arriving, taken_seen} = {4{ZERO}};
    sFULL_N = 1'b0;
    dEMPTY_N = 1'b0;
    for (slot = 0; slot < depth; slot = slot + 1) begin
      slots[slot] = ALTERNATING[dataWidth-1:0];
    end
    dD_OUT = ALTERNATING[dataWidth-1:0];
    {sCOUNT, dCOUNT} = {2{ZERO}};
  end
`endif
  // synopsys translate_on
`endif
endmodule
