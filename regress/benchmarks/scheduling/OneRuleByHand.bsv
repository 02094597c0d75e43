// The two copies of examples/scheduling/OneRule.bsv, written with concurrent registers.
package OneRuleByHand;

import AddJump::*;
import Vector::*;

(* synthesize *)
module mkOneRuleByHand(Processor);
   Reg#(Address) pc[2] <- mkCReg(2, 0);
   Reg#(Bool) stopped[2] <- mkCReg(2, False);
   Vector#(8, Array#(Reg#(Word))) registers <- replicateM(mkCRegU(2));

   for (Integer p = 0; p < 2; p = p + 1)
      rule step (!stopped[p]);
         Address next = pc[p] + 1;
         case (instructionAt(pc[p])) matches
            tagged Set .set: registers[set.to][p] <= pack(signExtend(set.value));
            tagged Add .add: registers[add.to][p] <= registers[add.a][p] + registers[add.b][p];
            tagged JumpIfZero .jump: if (registers[jump.test][p] == 0) next = jump.target;
            tagged Halt: stopped[p] <= True;
         endcase
         pc[p] <= next;
      endrule

   method halted = stopped[0];
   method contents(r) = registers[r][0];
endmodule

(* synthesize *)
module mkOneRuleByHandTest();
   let processor <- mkOneRuleByHand;
   mkBench(processor);
endmodule

endpackage
