// Two methods need rules of their own only if rules alone, and no other method, lie between them.
interface Queue;
   method Bit#(4) tag;
   method Action cancel;
   method Action push;
endinterface

//// ByWayOfAMethod
(* synthesize *)
module mkQueue(Queue);
   Reg#(Bit#(4)) next <- mkReg(5);
   Reg#(Bit#(4)) last <- mkReg(0);
   Reg#(Bit#(4)) checked <- mkReg(0);
   PulseWire cancelled <- mkPulseWire;
   rule check (!cancelled); checked <= last; endrule
   method tag = next;
   method Action cancel; next <= 0; cancelled.send; endmethod
   method Action push if (!cancelled); last <= next; next <= next + 1; endmethod
endmodule

(* synthesize *)
module mkByWayOfAMethod();
   Queue queue <- mkQueue;
   rule both;
      $display(queue.tag);
      queue.push;
      if (queue.tag == 6) $finish(0);
   endrule
endmodule
// prints:  5
// prints:  6

//// ByWayOfRules
(* synthesize *)
module mkQueue(Queue);
   Reg#(Bit#(4)) next <- mkReg(0);
   Reg#(Bit#(4)) last <- mkReg(0);
   rule check; next <= last; endrule
   method tag = next;
   method cancel = noAction;
   method Action push; last <= 1; endmethod
endmodule

(* synthesize *)
module mkByWayOfRules();
   Queue queue <- mkQueue;
   rule both; $display(queue.tag); queue.push; endrule  // error: G0004
endmodule
