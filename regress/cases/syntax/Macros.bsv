// flags: -D WIDTH=6
`include "Widths.bsvi"

(* synthesize *)
module mkMacros();
   `COUNTER(hit, max(2, 5));
   rule show;
      `SHOW(hit_count);
      $finish(0);
   endrule
endmodule
// prints: hit_count = 000101
