// The options attribute adds flags for one module.
import FIFO::*;

module mkBody();
   FIFO#(Bool) queue <- mkFIFO;
   Reg#(Bool) armed <- mkReg(False);
   rule feed; if (armed) queue.enq(True); armed <= !armed; endrule
endmodule

//// OneModuleOnly
(* synthesize, options = "-no-aggressive-conditions -keep-fires" *)
module mkWary(); mkBody; endmodule

(* synthesize *)
module mkEager(); mkBody; endmodule
// match: mkWary.v CAN_FIRE_RL_\w*feed = \w*queue\$FULL_N;
// absent: mkEager.v CAN_FIRE

//// UnknownFlag
(* synthesize, options = "-keep-fries" *) // error: X0007 -keep-fries
module mkWrong(); mkBody; endmodule
