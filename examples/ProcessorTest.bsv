// Runs a program that prints ten Fibonacci numbers on mkProcessor, and checks them.
package ProcessorTest;

import GetPut::*;
import Processor::*;
import StmtFSM::*;

function Instruction constant(Register to, Bit#(8) value) =
   tagged Constant { to: to, value: value };

function Instruction compute(Register to, Register left, Operation operation, Register right) =
   tagged Compute { to: to, operation: operation, left: left, right: right };

(* synthesize *)
module mkProcessorTest(Empty);
   // Registers 0 and 1 hold two neighbouring numbers, and register 2 counts down by register 3.
   Instruction fibonacci[10] = {
      constant(0, 1),
      constant(1, 1),
      constant(2, 10),
      constant(3, 1),
      tagged Output 0,
      compute(1, 0, Add, 1),
      compute(0, 1, Subtract, 0),
      compute(2, 2, Subtract, 3),
      tagged BranchIfNotZero { tested: 2, target: 4 },
      tagged Halt
   };

   Processor processor <- mkProcessor;
   Reg#(Address) address <- mkRegU;
   Reg#(Word) expected <- mkReg(1);
   Reg#(Word) following <- mkReg(1);

   mkAutoFSM(seq
      for (address <= 0; address < 10; address <= address + 1)
         processor.load(address, fibonacci[address]);
      processor.start;
      repeat (10) action
         let actual <- processor.results.get;
         $display("%0d", actual);
         if (actual != expected) $fatal(0, "FAIL: expected %0d", expected);
         expected <= following;
         following <= expected + following;
      endaction
      await(processor.halted);
      $display("PASS");
   endseq);
endmodule

endpackage
