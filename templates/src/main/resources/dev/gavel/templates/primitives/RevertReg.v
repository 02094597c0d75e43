// A register that always reads as its initial value: writes only constrain the schedule.
module RevertReg #(
  parameter width = 1,
  parameter [width-1:0] init = 0
) (
  /* verilator lint_off UNUSED */
  input wire CLK,
  input wire EN,
  input wire [width-1:0] D_IN,
  /* verilator lint_on UNUSED */
  output wire [width-1:0] Q_OUT
);
  assign Q_OUT = init;
endmodule
