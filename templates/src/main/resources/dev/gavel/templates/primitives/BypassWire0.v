// A zero-width wire that is written in every cycle: it only constrains the schedule.
module BypassWire0;
endmodule
