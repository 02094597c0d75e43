// Checks mkGcd on a few pairs.
package GcdTest;

import Gcd::*;
import StmtFSM::*;

(* synthesize *)
module mkGcdTest(Empty);
   Gcd unit <- mkGcd;

   function Stmt check(UInt#(32) a, UInt#(32) b, UInt#(32) expected) = seq
      unit.start(a, b);
      action
         let actual <- unit.result;
         $display("gcd(%0d, %0d) = %0d", a, b, actual);
         if (actual != expected) $fatal(0, "FAIL: expected %0d", expected);
      endaction
   endseq;

   mkAutoFSM(seq
      check(1071, 462, 21);
      check(17, 5, 1);
      check(0, 9, 9);
      check(48, 48, 48);
      $display("PASS");
   endseq);
endmodule

endpackage
