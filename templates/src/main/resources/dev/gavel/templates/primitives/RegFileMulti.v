// A RegFile with several write ports, packed from bit 0 up. Of two writes to one address in a
// cycle, that of the higher port is stored.
module RegFileMulti #(
  parameter file = "",
  parameter addr_width = 1,
  parameter data_width = 1,
  parameter lo = 0,
  parameter hi = 1,
  parameter binary = 0,
  parameter writes = 2,
  parameter loaded = 0
) (
  input wire CLK,
  input wire [writes-1:0] WE,
  input wire [writes*addr_width-1:0] ADDR_IN,
  input wire [writes*data_width-1:0] D_IN,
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

  always @(posedge CLK) begin : store
    integer port;
    for (port = 0; port < writes; port = port + 1) begin
      if (WE[port]) begin
        arr[index(ADDR_IN[port*addr_width+:addr_width])] <=
            `BSV_ASSIGNMENT_DELAY D_IN[port*data_width+:data_width];
      end
    end
  end

  generate
    if (loaded != 0) begin : from_file
      initial begin
        if (binary != 0) begin
          $readmemb(file, arr, lo, hi);
        end else begin
          $readmemh(file, arr, lo, hi);
        end
      end
    end else begin : undefined
`ifndef SYNTHESIS
      // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
      localparam [2*data_width-1:0] ALTERNATING = {data_width{2'b10}};

      initial begin : fill
        reg [31:0] word;
        for (word = index(lo[addr_width-1:0]); word != index(hi[addr_width-1:0]) + 32'd1; word = word + 32'd1) begin
          arr[word] = ALTERNATING[data_width-1:0];
        end
      end
`endif
      // synopsys translate_on
`endif
    end
  endgenerate
endmodule
