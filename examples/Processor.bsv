// A 16-bit processor with three pipeline stages: fetch, read registers, execute.
// It completes one instruction a cycle, except that a taken branch costs one more.
package Processor;

import FIFO::*;
import GetPut::*;
import RegFile::*;
import SpecialFIFOs::*;
import Vector::*;

typedef Bit#(16) Word;
typedef UInt#(5) Address;
typedef UInt#(2) Register;

typedef enum { Add, Subtract, And, Xor } Operation deriving (Bits, Eq);

typedef union tagged {
   struct { Register to; Bit#(8) value; } Constant;
   struct { Register to; Operation operation; Register left; Register right; } Compute;
   struct { Register tested; Address target; } BranchIfNotZero;
   Register Output;
   void Halt;
} Instruction deriving (Bits);

interface Processor;
   // Ready while the processor is halted, as it is after reset.
   method Action load(Address address, Instruction instruction);
   method Action start;
   method Bool halted;
   interface Get#(Word) results;
endinterface

// The epoch flips at each change of course, which marks younger instructions as stale.
typedef struct {
   Instruction instruction;
   Bool epoch;
} Fetched deriving (Bits);

typedef struct {
   Instruction instruction;
   Bool epoch;
   Word left;
   Word right;
} Issued deriving (Bits);

function Tuple2#(Register, Register) sourcesOf(Instruction instruction) =
   case (instruction) matches
      tagged Compute .c: tuple2(c.left, c.right);
      tagged BranchIfNotZero .b: tuple2(b.tested, ?);
      tagged Output .source: tuple2(source, ?);
      default: ?;
   endcase;

function Word alu(Operation operation, Word left, Word right) =
   case (operation)
      Add: (left + right);
      Subtract: (left - right);
      And: (left & right);
      Xor: (left ^ right);
   endcase;

(* synthesize *)
module mkProcessor(Processor);
   RegFile#(Address, Instruction) code <- mkRegFileFull;
   FIFO#(Fetched) fetched <- mkPipelineFIFO;
   FIFO#(Issued) issued <- mkPipelineFIFO;
   FIFO#(Word) outputs <- mkFIFO;

   // Port 1 of a concurrent register sees what port 0 wrote in the same cycle. Execute uses port 0,
   // so its results are forwarded to the earlier stages without any further logic here.
   Vector#(4, Array#(Reg#(Word))) registers <- replicateM(mkCReg(2, 0));
   Reg#(Address) pc[2] <- mkCReg(2, 0);
   Reg#(Bool) epoch[2] <- mkCReg(2, False);
   Reg#(Bool) running[2] <- mkCReg(2, False);

   rule fetch (running[1]);
      fetched.enq(Fetched { instruction: code.sub(pc[1]), epoch: epoch[1] });
      pc[1] <= pc[1] + 1;
   endrule

   rule readRegisters;
      let next <- toGet(fetched).get;
      match {.left, .right} = sourcesOf(next.instruction);
      issued.enq(Issued {
         instruction: next.instruction,
         epoch: next.epoch,
         left: registers[left][1],
         right: registers[right][1]
      });
   endrule

   rule execute;
      let next <- toGet(issued).get;
      if (next.epoch == epoch[0])
         case (next.instruction) matches
            tagged Constant .c: registers[c.to][0] <= zeroExtend(c.value);
            tagged Compute .c: registers[c.to][0] <= alu(c.operation, next.left, next.right);
            tagged BranchIfNotZero .b:
               if (next.left != 0) begin
                  pc[0] <= b.target;
                  epoch[0] <= !epoch[0];
               end
            tagged Output .*: outputs.enq(next.left);
            tagged Halt: begin
               running[0] <= False;
               epoch[0] <= !epoch[0];
            end
         endcase
   endrule

   method Action load(Address address, Instruction instruction) if (!running[1]);
      code.upd(address, instruction);
   endmethod

   method Action start if (!running[1]);
      pc[1] <= 0;
      running[1] <= True;
   endmethod

   method Bool halted = !running[0];
   interface results = toGet(outputs);
endmodule

endpackage
