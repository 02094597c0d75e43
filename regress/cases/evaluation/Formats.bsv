// Fmt values and format strings that are chosen at run time.
(* synthesize *)
module mkFormats();
   Reg#(Bit#(3)) n <- mkReg(5);

   rule show;
      Fmt list = $format("[");
      for (Integer i = 0; i < 3; i = i + 1)
         if (n[i] == 1) list = list + $format(" %0d", i);
      $display("set: ", list, " ]");
      $display(n == 5 ? "%b" : "%0d", n, " done");
      Bit#(96) text <- $swriteAV("<", list, ">");
      $display("%0s", text);
      n <= n + 1;
      if (n == 6) $finish(0);
   endrule
endmodule
// prints: set: [ 0 2 ]
// prints: 101 done
// prints: <[ 0 2>
// prints: set: [ 1 2 ]
// prints: 6 done
// prints: <[ 1 2>
