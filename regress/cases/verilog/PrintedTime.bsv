// A time is printed as any other vector is, and a child's last line outlives its parent's $finish.
// simulator: iverilog
(* synthesize *)
module mkTicker();
   Reg#(Bool) started <- mkReg(False);
   rule start; started <= True; endrule
   rule tick (started); $display("at %0d", $time); endrule
endmodule

(* synthesize *)
module mkPrintedTime();
   Reg#(Bool) last <- mkReg(False);
   mkTicker;
   rule first (!last);
      last <= True;
      $display("100%% %0d %h", 1, $stime);
   endrule
   rule stop (last); $finish(0); endrule
endmodule
// prints: 100% 1 00000005
// prints: at 15
