// The words lo to hi of a memory, with one clocked write port and five combinational read ports.
// Its first contents come from a file of hexadecimal or binary words.
module RegFileLoad #(
  parameter file = "",
  parameter addr_width = 1,
  parameter data_width = 1,
  parameter lo = 0,
  parameter hi = 1,
  parameter binary = 0
) (
  input wire CLK,
  input wire WE,
  input wire [addr_width-1:0] ADDR_IN,
  input wire [data_width-1:0] D_IN,
  input wire [addr_width-1:0] ADDR_1,
  output wire [data_width-1:0] D_OUT_1,
  input wire [addr_width-1:0] ADDR_2,
  output wire [data_width-1:0] D_OUT_2,
  input wire [addr_width-1:0] ADDR_3,
  output wire [data_width-1:0] D_OUT_3,
  input wire [addr_width-1:0] ADDR_4,
  output wire [data_width-1:0] D_OUT_4,
  input wire [addr_width-1:0] ADDR_5,
  output wire [data_width-1:0] D_OUT_5
);
  reg [data_width-1:0] arr[lo:hi];

  // An address as the 32-bit index that tools expect; unknown if it does not fit.
  function automatic [31:0] index(input [addr_width-1:0] address);
    reg [addr_width+31:0] padded;
    begin
      padded = {32'd0, address};
      index = |padded[addr_width+31:32] ? 32'bx : padded[31:0];
    end
  endfunction

  assign D_OUT_1 = arr[index(ADDR_1)];
  assign D_OUT_2 = arr[index(ADDR_2)];
  assign D_OUT_3 = arr[index(ADDR_3)];
  assign D_OUT_4 = arr[index(ADDR_4)];
  assign D_OUT_5 = arr[index(ADDR_5)];

  always @(posedge CLK) begin
    if (WE) begin
      arr[index(ADDR_IN)] <= `BSV_ASSIGNMENT_DELAY D_IN;
    end
  end

  initial begin
    if (binary != 0) begin
      $readmemb(file, arr, lo, hi);
    end else begin
      $readmemh(file, arr, lo, hi);
    end
  end
endmodule
