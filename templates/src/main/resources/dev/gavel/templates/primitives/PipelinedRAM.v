// A synchronous RAM with one read port and one write port. The word that RADDR names while RE is
// high appears on RDATA `latency` cycles later, as it was before any write of that same cycle or,
// with `write_first`, after it. If `file` is not empty, it holds the first contents.
module PipelinedRAM #(
  parameter addr_width = 1,
  parameter data_width = 1,
  parameter depth = 1 << addr_width,
  parameter latency = 1,
  parameter write_first = 0,
  parameter file = "",
  parameter binary = 0
) (
  input wire CLK,
  input wire RE,
  input wire [addr_width-1:0] RADDR,
  output wire [data_width-1:0] RDATA,
  input wire WE,
  input wire [addr_width-1:0] WADDR,
  input wire [data_width-1:0] WDATA
);
  reg [data_width-1:0] words[0:depth-1];
  reg [data_width-1:0] fetched;

  always @(posedge CLK) begin
    if (RE) begin
      fetched <= `BSV_ASSIGNMENT_DELAY words[RADDR];
      if (write_first != 0 && WE && WADDR == RADDR) begin
        fetched <= `BSV_ASSIGNMENT_DELAY WDATA;
      end
    end
    if (WE) begin
      words[WADDR] <= `BSV_ASSIGNMENT_DELAY WDATA;
    end
  end

  wire [latency*data_width-1:0] stages;
  assign stages[0+:data_width] = fetched;
  assign RDATA = stages[(latency-1)*data_width+:data_width];

  genvar stage;
  generate
    for (stage = 1; stage < latency; stage = stage + 1) begin : delay
      reg [data_width-1:0] held;
      always @(posedge CLK) begin
        held <= `BSV_ASSIGNMENT_DELAY stages[(stage-1)*data_width+:data_width];
      end
      assign stages[stage*data_width+:data_width] = held;
    end

    if (file != "") begin : loaded
      initial begin
        if (binary != 0) begin
          $readmemb(file, words);
        end else begin
          $readmemh(file, words);
        end
      end
    end else begin : blank
`ifndef SYNTHESIS
      // synopsys translate_off
`ifndef BSV_NO_INITIAL_BLOCKS
      localparam [2*data_width-1:0] ALTERNATING = {data_width{2'b10}};

      initial begin : fill
        integer word;
        for (word = 0; word < depth; word = word + 1) begin
          words[word] = ALTERNATING[data_width-1:0];
        end
      end
`endif
      // synopsys translate_on
`endif
    end
  endgenerate
endmodule
