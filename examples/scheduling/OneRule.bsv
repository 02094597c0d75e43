// A processor that is a single rule. With -D TWO_COPIES it runs two instructions a cycle.
package OneRule;

import AddJump::*;
import RegFile::*;

(* synthesize *)
module mkOneRule(Processor);
   Reg#(Address) pc <- mkReg(0);
   Reg#(Bool) stopped <- mkReg(False);
   RegFile#(Register, Word) registers <- mkRegFileFull;

`ifdef TWO_COPIES
   (* superscalar = 2 *)
`endif
   rule step (!stopped);
      Address next = pc + 1;
      case (instructionAt(pc)) matches
         tagged Set .set: registers.upd(set.to, pack(signExtend(set.value)));
         tagged Add .add: registers.upd(add.to, registers.sub(add.a) + registers.sub(add.b));
         tagged JumpIfZero .jump: if (registers.sub(jump.test) == 0) next = jump.target;
         tagged Halt: stopped <= True;
      endcase
      pc <= next;
   endrule

   method halted = stopped;
   method contents = registers.sub;
endmodule

(* synthesize *)
module mkOneRuleTest();
   let processor <- mkOneRule;
   mkBench(processor);
endmodule

endpackage
