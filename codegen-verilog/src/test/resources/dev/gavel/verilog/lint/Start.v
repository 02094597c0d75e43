module Device(input clk, rst_n, rst, output reg [3:0] count, ticks, shifted, output reg half,
              output reg [1:0] state, full);
  reg [3:0] started = 0;
  always @(posedge clk or negedge rst_n) if (!rst_n) count <= 0; else count <= count + 1;
  always @(posedge clk) ticks <= ticks + 1;     // finds: TWO
  always @(posedge clk) half <= ~half;          // finds: TWO
  always @(posedge clk) started <= started + 1;
  always @(posedge clk) shifted <= {shifted[2:0], rst};
  always @(posedge clk or posedge rst)
    if (rst) state <= 0;
    else case (state)                           // finds: ENC
      0: state <= 1;
      1: state <= 2;
      2: state <= 0;
    endcase
  always @(posedge clk)
    casez (full)
      2'b0?: full <= 2;
      2'b1?: full <= 0;
    endcase
endmodule

module HastyBench;
  reg clk = 1;                                  // finds: T0
  reg rst_n = 0;                                // finds: RST0
  reg rst;
  initial begin
    rst = 1;                                    // finds: T0
    #10 rst = 0;
  end
  always #5 clk = !clk;
  Device device(.clk, .rst_n, .rst);
endmodule

module CarefulBench;
  reg clk = 0, rst_n = 1, rst = 0;
  initial begin
    $dumpvars(0, CarefulBench);
    #1 rst_n = 0;
    rst = 1;
  end
  always #5 clk = !clk;
  Device device(.clk, .rst_n, .rst);
endmodule
