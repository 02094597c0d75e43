// Keeps a signal visible in waveforms.
module ProbeWire #(
  parameter size = 1
) (
  /* verilator lint_off UNUSED */
  input wire [size-1:0] IN
  /* verilator lint_on UNUSED */
);
endmodule
