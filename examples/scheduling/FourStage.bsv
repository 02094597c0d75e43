// A four-stage processor made of plain registers and FIFOs. Its schedule attribute alone makes it
// run at half rate, fully pipelined with bypassing (-D PIPELINED), or two wide (-D TWO_WIDE).
package FourStage;

import AddJump::*;
import FIFO::*;
import RegFile::*;

// An instruction with its operands read.
typedef union tagged {
   struct { Register to; Word a; Word b; } Sum;
   struct { Word test; Address target; } Branch;
   void Stop;
} Operation deriving (Bits);

typedef struct { Register to; Word value; } Result deriving (Bits);

// A queue of two elements that can be searched.
interface Buffer#(type t);
   interface FIFO#(t) queue;
   method Maybe#(t) older;
   method Maybe#(t) newer;
endinterface

function Buffer#(t) buffer(Reg#(Maybe#(t)) front, Reg#(Maybe#(t)) back) =
   interface Buffer;
      interface FIFO queue;
         method Action enq(t x) if (!isValid(back));
            if (isValid(front)) back <= tagged Valid x; else front <= tagged Valid x;
         endmethod
         method first if (isValid(front)) = validValue(front);
         method Action deq if (isValid(front));
            front <= back;
            back <= tagged Invalid;
         endmethod
         method Action clear;
            front <= tagged Invalid;
            back <= tagged Invalid;
         endmethod
      endinterface
      method older = front;
      method newer = back;
   endinterface;

module mkBuffer(Buffer#(t)) provisos (Bits#(t, n));
   Reg#(Maybe#(t)) front <- mkReg(tagged Invalid);
   Reg#(Maybe#(t)) back <- mkReg(tagged Invalid);
   return buffer(front, back);
endmodule

// Gives Invalid while the register's next value is still to be computed.
function Maybe#(Operation) decoding(
      Instruction instruction, function Word stored(Register r), Buffer#(Operation) decoded,
      Buffer#(Result) executed);
   function Bool computes(Register r, Maybe#(Operation) slot) =
      slot matches tagged Valid (tagged Sum .sum) ? sum.to == r : False;
   function Bool known(Register r) = !computes(r, decoded.older) && !computes(r, decoded.newer);
   function Word bypass(Register r, Maybe#(Result) slot, Word otherwise) =
      slot matches tagged Valid .result &&& result.to == r ? result.value : otherwise;
   function Word read(Register r) = bypass(r, executed.newer, bypass(r, executed.older, stored(r)));

   Register first = instruction matches tagged Add .add ? add.a : instruction.JumpIfZero.test;
   case (instruction) matches
      tagged Set .set:
         return tagged Valid tagged Sum { to: set.to, a: pack(signExtend(set.value)), b: 0 };
      tagged Add .add:
         return known(first) && known(add.b)
            ? tagged Valid tagged Sum { to: add.to, a: read(first), b: read(add.b) }
            : tagged Invalid;
      tagged JumpIfZero .jump:
         return known(first)
            ? tagged Valid tagged Branch { test: read(first), target: jump.target }
            : tagged Invalid;
      tagged Halt:
         return tagged Valid tagged Stop;
   endcase
endfunction

(* synthesize *)
`ifdef TWO_WIDE
(* compose = "writeBack, writeBack, (add, jump), (add, jump), decode, decode, fetch, fetch" *)
`elsif PIPELINED
(* compose = "writeBack, (add, jump), decode, fetch" *)
`else
(* descending_urgency = "writeBack, add, jump, decode, fetch" *)
`endif
module mkFourStage(Processor);
   Reg#(Address) pc <- mkReg(0);
   Reg#(Bool) stopped <- mkReg(False);
   RegFile#(Register, Word) registers <- mkRegFileFull;
   FIFO#(Instruction) fetched <- mkFIFO;
   Buffer#(Operation) decoded <- mkBuffer;
   Buffer#(Result) executed <- mkBuffer;

   rule fetch (!stopped);
      fetched.enq(instructionAt(pc));
      pc <= pc + 1;
   endrule

   rule decode (decoding(fetched.first, registers.sub, decoded, executed) matches tagged Valid .op);
      fetched.deq;
      decoded.queue.enq(op);
   endrule

   rule add (decoded.queue.first matches tagged Sum .sum);
      decoded.queue.deq;
      executed.queue.enq(Result { to: sum.to, value: sum.a + sum.b });
   endrule

   rule jump (decoded.queue.first matches tagged Sum .* ? False : True);
      if (decoded.queue.first matches tagged Branch .branch &&& branch.test != 0)
         decoded.queue.deq;
      else begin
         fetched.clear;
         decoded.queue.clear;
         if (decoded.queue.first matches tagged Branch .branch) pc <= branch.target;
         else stopped <= True;
      end
   endrule

   rule writeBack;
      executed.queue.deq;
      registers.upd(executed.queue.first.to, executed.queue.first.value);
   endrule

   method halted = stopped && !isValid(executed.older);
   method contents = registers.sub;
endmodule

(* synthesize *)
module mkFourStageTest();
   let processor <- mkFourStage;
   mkBench(processor);
endmodule

endpackage
