// A counter that can be set and have two values added in one cycle. SETF overrides the rest.
module Counter #(
  parameter width = 1,
  parameter [width-1:0] init = 0
) (
  input wire CLK,
  input wire RST,
  input wire ADDA,
  input wire [width-1:0] DATA_A,
  input wire ADDB,
  input wire [width-1:0] DATA_B,
  input wire SETC,
  input wire [width-1:0] DATA_C,
  input wire SETF,
  input wire [width-1:0] DATA_F,
  output reg [width-1:0] Q_OUT
);
  wire [width-1:0] base = SETC ? DATA_C : Q_OUT;
  wire [width-1:0] first = ADDA ? DATA_A : {width{1'b0}};
  wire [width-1:0] second = ADDB ? DATA_B : {width{1'b0}};

  always @(posedge CLK `GAVEL_OPTIONAL_RESET_EDGE) begin
    if (RST == `BSV_RESET_VALUE) begin
      Q_OUT <= `BSV_ASSIGNMENT_DELAY init;
    end else begin
      Q_OUT <= `BSV_ASSIGNMENT_DELAY SETF ? DATA_F : base + first + second;
    end
  end

`ifndef SYNTHESIS
  // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
  localparam [2*width-1:0] ALTERNATING = {width{2'b10}};

  initial begin
    Q_OUT = ALTERNATING[width-1:0];
  end
`endif
  // synopsys translate_on
`endif
endmodule
