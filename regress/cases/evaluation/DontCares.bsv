// What `?` turns into.
import Vector::*;

(* synthesize *)
module mkDontCares();
   Reg#(Bit#(2)) three <- mkReg(3);
   Reg#(Bool) no <- mkReg(False);

   rule show;
      Bit#(5) any = ?;
      Maybe#(Bit#(4)) nothing = tagged Invalid;
      Maybe#(Bit#(4)) chosen = no ? tagged Valid 4'd7 : tagged Invalid;
      Vector#(3, Bit#(8)) counts = genWith(fromInteger);
      Vector#(3, Bit#(8)) same = replicate(9);
      Action skipped = ?;
      $display("%b %b %b", any, nothing, chosen);
      $display("%h %h %h", no ? 8'h12 : ?, counts[three], same[three]);
      counts[three] = 5;
      $display("%h", counts);
      skipped;
      $finish(0);
   endrule
endmodule
// prints: 01010 01010 00111
// prints: 12 aa 09
// prints: 020100
