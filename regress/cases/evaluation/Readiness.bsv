// Only what a rule uses, in the arm that it takes, has to be ready.
import FIFO::*;

(* synthesize *)
module mkReadiness();
   Reg#(Bit#(2)) n <- mkReg(0);
   FIFO#(Bool) empty <- mkFIFO;
   FIFO#(Bool) queues[2] = {empty, empty};

   rule unused (n == 0);
      Bool ignored = empty.first;
      if (empty.first) ignored = False;
      $display("unused");
   endrule

   rule shortCircuit (n < 2);
      $display("or %0d", n == 1 || empty.first);
   endrule

   rule outOfRange;
      queues[n].deq;
      $display("index %0d", n);
   endrule

   rule asked (n == 3);
      $display("deq %0d enq %0d", impCondOf(empty.deq), impCondOf(empty.enq));
   endrule

   rule count;
      n <= n + 1;
      if (n == 3) $finish(0);
   endrule
endmodule
// prints: unused
// prints: or 1
// prints: index 2
// prints: index 3
// prints: deq 0 enq 1
