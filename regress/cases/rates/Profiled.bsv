// A profile shows that `copy` is ready three cycles in four, where one in two would be assumed. The
// cycles of reset, and those in which its FIFO is full, do not count.
// flags: --rate-profile profiled.vcd -show-schedule
import FIFO::*;

(* synthesize, target_rate copy = 0.75 *)
module mkProfiled();
   Reg#(Bool) open <- mkRegU;
   FIFO#(Bool) queue <- mkFIFO;

   rule copy (open); queue.enq(True); endrule
   rule drain; queue.deq; endrule
endmodule
// match: mkProfiled.sched guard rates from 5 profiled cycles
// match: mkProfiled.sched copy: target 0.750, predicted 0.750
