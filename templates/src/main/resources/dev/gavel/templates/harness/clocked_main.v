// Holds the module named by the macro TOP for clocked_main.cpp, which drives these two inputs.
module main (
  input wire CLK,
  input wire IN_RESET
);
  `TOP top (
    .CLK(CLK),
    .`BSV_RESET_NAME(IN_RESET ? `BSV_RESET_VALUE : !`BSV_RESET_VALUE)
  );
endmodule
