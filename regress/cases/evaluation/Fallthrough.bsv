// What is left when a choice or an index has no arm for the value at hand.
import List::*;
import FIFO::*;

typedef enum { Red, Amber, Green } Light deriving (Bits, Eq, FShow);

(* synthesize *)
module mkFallthrough();
   Reg#(Bit#(2)) three <- mkReg(3);
   Reg#(Bool) no <- mkReg(False);
   Reg#(Maybe#(Bit#(4))) slot <- mkReg(tagged Valid 0);
   Reg#(Bool) isSecond <- mkReg(False);

   rule first (!isSecond);
      Light broken = unpack(three);
      String name = case (broken) Red: "stop"; Amber: "wait"; endcase;  // warning: X0304
      List#(Bit#(4)) digits = cons(1, cons(2, cons(9, Nil)));
      $display(fshow(broken), " ", name, " %0d", digits[three]);

      Bit#(4) two[2] = {1, 2};
      Bit#(4) four[4] = {5, 6, 7, 8};
      let either = no ? two : four;
      $display("%0d [%s] [%6s]", either[3], no ? "longer" : "a", no ? "longer" : "b");

      FIFO#(Bool) nowhere = ?;
      $display(printType(typeOf(nowhere)));
      if (no) slot <= tagged Valid 15; else slot <= tagged Invalid;
      isSecond <= True;
   endrule

   rule second (isSecond);
      $display("%b %h", slot, no ? 8'h77 : {4'h1, ?});
      $finish(0);
   endrule
endmodule
// prints: Green wait 9
// prints: 8 [a] [     b]
// prints: FIFO::FIFO#(Bool)
// prints: 01010 1a
