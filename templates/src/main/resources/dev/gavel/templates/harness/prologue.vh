`ifdef BSV_TIMESCALE
`timescale `BSV_TIMESCALE
`endif
`ifndef BSV_RESET_NAME
`define BSV_RESET_NAME RST_N
`endif
