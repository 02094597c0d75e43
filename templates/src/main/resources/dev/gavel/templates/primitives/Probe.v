// Keeps a value, and whether it is being written, visible in waveforms.
module Probe #(
  parameter size = 1
) (
  /* verilator lint_off UNUSED */
  input wire [size-1:0] PROBE,
  input wire PROBE_VALID
  /* verilator lint_on UNUSED */
);
endmodule
