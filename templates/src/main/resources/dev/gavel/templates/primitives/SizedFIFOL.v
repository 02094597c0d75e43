// A FIFO of two or more elements: the oldest in a register, and the others in a ring behind it.
// When full, it accepts an element in a cycle that dequeues.
module SizedFIFOL #(
  parameter p1width = 1,
  parameter p2depth = 3,
  // Accepted for compatibility: the module sizes its own counters.
  /* verilator lint_off UNUSED */
  parameter p3cntr_width = 1
  /* verilator lint_on UNUSED */
) (
  input wire CLK,
  input wire RST,
  input wire [p1width-1:0] D_IN,
  input wire ENQ,
  input wire DEQ,
  input wire CLR,
  output wire [p1width-1:0] D_OUT,
  output wire FULL_N,
  output wire EMPTY_N
);
  localparam integer SLOTS = p2depth > 2 ? p2depth - 1 : 1;
  localparam integer POINTER_WIDTH = SLOTS > 1 ? $clog2(SLOTS) : 1;
  localparam integer LAST_SLOT = SLOTS - 1;
  localparam [POINTER_WIDTH-1:0] FIRST = 0;
  localparam [POINTER_WIDTH-1:0] LAST = LAST_SLOT[POINTER_WIDTH-1:0];
  localparam [2*p1width-1:0] ALTERNATING = {p1width{2'b10}};

  reg has_head;
  reg ring_in_use;
  reg has_room;
  reg [POINTER_WIDTH-1:0] oldest;
  reg [POINTER_WIDTH-1:0] free;
  reg [p1width-1:0] head;
  reg [p1width-1:0] ring[0:SLOTS-1];

  wire straight_to_head = ENQ && !ring_in_use && (DEQ || !has_head);
  wire push = ENQ && !straight_to_head && (has_room || DEQ);
  wire pop = DEQ && ring_in_use;
  wire [POINTER_WIDTH-1:0] after_oldest = oldest == LAST ? FIRST : oldest + 1'b1;
  wire [POINTER_WIDTH-1:0] after_free = free == LAST ? FIRST : free + 1'b1;
  wire [p1width-1:0] next_head = ring_in_use ? ring[oldest] : D_IN;

  assign D_OUT = head;
  assign FULL_N = has_room || DEQ;
  assign EMPTY_N = has_head;

  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      has_head <= `BSV_ASSIGNMENT_DELAY 1'b0;
      ring_in_use <= `BSV_ASSIGNMENT_DELAY 1'b0;
      has_room <= `BSV_ASSIGNMENT_DELAY 1'b1;
      oldest <= `BSV_ASSIGNMENT_DELAY FIRST;
      free <= `BSV_ASSIGNMENT_DELAY FIRST;
    end else begin
      has_head <= `BSV_ASSIGNMENT_DELAY !CLR && (ring_in_use || (DEQ ? has_head && ENQ : has_head || ENQ));
      if (CLR || push != pop) begin
        ring_in_use <= `BSV_ASSIGNMENT_DELAY !CLR && (push || after_oldest != free);
        has_room <= `BSV_ASSIGNMENT_DELAY CLR || pop || after_free != oldest;
      end
      if (CLR || pop) begin
        oldest <= `BSV_ASSIGNMENT_DELAY CLR ? FIRST : after_oldest;
      end
      if (CLR || push) begin
        free <= `BSV_ASSIGNMENT_DELAY CLR ? FIRST : after_free;
      end
    end
  end

`ifdef BSV_RESET_FIFO_HEAD
  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      head <= `BSV_ASSIGNMENT_DELAY {p1width{1'b0}};
    end else if (!CLR && (straight_to_head || pop)) begin
      head <= `BSV_ASSIGNMENT_DELAY next_head;
    end
  end
`else
  always @(posedge CLK) begin
    if (!CLR && (straight_to_head || pop)) begin
      head <= `BSV_ASSIGNMENT_DELAY next_head;
    end
  end
`endif

`ifdef BSV_RESET_FIFO_ARRAY
  genvar word;
  generate
    for (word = 0; word < SLOTS; word = word + 1) begin : resettable
      always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
        if (RST == `BSV_RESET_VALUE) begin
          ring[word] <= `BSV_ASSIGNMENT_DELAY {p1width{1'b0}};
        end else if (push && free == word) begin
          ring[word] <= `BSV_ASSIGNMENT_DELAY D_IN;
        end
      end
    end
  endgenerate
`else
  always @(posedge CLK) begin
    if (push) begin
      ring[free] <= `BSV_ASSIGNMENT_DELAY D_IN;
    end
  end
`endif

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  initial begin : fill
    integer slot;
    has_head = 1'b0;
    ring_in_use = 1'b0;
    has_room = 1'b1;
    oldest = FIRST;
    free = FIRST;
    head = ALTERNATING[p1width-1:0];
    for (slot = 0; slot < SLOTS; slot = slot + 1) begin
      ring[slot] = ALTERNATING[p1width-1:0];
    end
  end
`endif

  initial begin : parameter_assertions
    if (p2depth < 2) begin
      $display("Warning SizedFIFOL: %m -- depth parameter increased from %0d to 2", p2depth);
    end
  end

  always @(posedge CLK) begin : error_checks
    if (RST != `BSV_RESET_VALUE) begin
      if (!EMPTY_N && DEQ) begin
        $display("Warning: SizedFIFOL: %m -- Dequeuing from empty fifo");
      end
      if (!FULL_N && ENQ) begin
        $display("Warning: SizedFIFOL: %m -- Enqueuing to a full fifo");
      end
    end
  end
  // synopsys translate_on
`endif
endmodule
