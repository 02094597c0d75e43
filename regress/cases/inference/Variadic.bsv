// The type of a later argument of `vec` is known in time to decide whether it is read.
import BuildVector::*;
import Vector::*;

(* synthesize *)
module mkVariadic();
   Reg#(Bit#(2)) first <- mkReg(1);
   Reg#(Bit#(2)) second <- mkReg(2);
   Vector#(2, Reg#(Bit#(2))) registers = vec(asReg(first), second);
   Vector#(2, Bit#(2)) contents = vec(first, second);

   rule step;
      registers[1] <= 3;
      $display(contents[1]);
      if (second == 3) $finish(0);
   endrule
endmodule
// prints: 2
// prints: 3
