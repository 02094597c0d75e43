// A scheduling message shows each of the calls that clash, at its own place.
import FIFO::*;

//// Crossed
(* synthesize *)
module mkCrossed();
   Reg#(UInt#(8)) x <- mkReg(0);
   Reg#(Maybe#(UInt#(8))) y <- mkReg(Invalid);
   rule left (x > 1);
      x <= 1;
      $display(isValid(y));
   endrule
   rule right (isValid(y)); // warning: G0010 descending_urgency = "left, right"
      let next = x + 1;
      y <= Valid(next);
   endrule
endmodule
// match: log since it calls `x._write`\n.*x <= 1;
// match: log precede `x._read`, which rule `right` calls\n.*let next
// match: log since it calls `y._write`\n.*y <= Valid
// match: log precede `y._read`, which rule `left` calls\n.*\$display

//// Advised
(* synthesize *)
module mkAdvised();
   Reg#(UInt#(8)) x <- mkReg(0);
   (* descending_urgency = "left, right" *)
   rule left (x > 1); x <= x - 1; endrule
   rule right; x <= x + 2; endrule
endmodule

//// OnePort
(* synthesize *)
module mkOnePort();
   FIFO#(UInt#(8)) queue <- mkFIFO;
   Reg#(Bool) busy <- mkRegU;
   rule one (busy);
      queue.enq(1);
   endrule
   rule two; // warning: G0010 cannot be made in one cycle
      queue.enq(2);
   endrule
endmodule
// match: log rule `one` calls `queue.enq`\n.*enq\(1\)
// match: log rule `two` calls `queue.enq`.*\n.*enq\(2\)

//// Overridden
(* synthesize *)
module mkOverridden();
   Reg#(UInt#(8)) x <- mkReg(0);
   rule early;
      x <= x + 1;
   endrule
   rule late; // warning: G0117
      x <= 7;
   endrule
endmodule
// match: log rule `early` calls `x._write`\n.*x \+ 1
// match: log this call takes effect\n.*x <= 7
