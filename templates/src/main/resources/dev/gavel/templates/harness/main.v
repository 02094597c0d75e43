// Drives the clock and reset of the module named by the macro TOP, in an event-driven simulator.
// Reset covers the rising edge at time 1. After that the clock falls at 5, 15... and rises at 10, 20...
module main;
  reg CLK;
  reg RST;
  reg [8*4096-1:0] wave_file;
  reg [63:0] cycle;

  `TOP top (
    .CLK(CLK),
    .`BSV_RESET_NAME(RST)
  );

  initial begin
    `GAVEL_YIELD
    RST = `BSV_RESET_VALUE;
    #2 RST <= !`BSV_RESET_VALUE;
  end

  initial begin
    #1 CLK = 1'b1;
    #4 forever begin
      CLK = 1'b0;
      #5 CLK = 1'b1;
      #5;
    end
  end

  initial begin
    if ($test$plusargs("bscvcd")) begin
      if (!$value$plusargs("bscvcd=%s", wave_file)) begin
        wave_file = "dump.vcd";
      end
      $dumpfile(wave_file);
      $dumpvars(0, top);
    end
    if ($test$plusargs("bsccycle")) begin
      cycle = 64'd0;
      forever begin
        @(posedge CLK) $display("cycle %0d", cycle);
        cycle = cycle + 64'd1;
      end
    end
  end
endmodule
