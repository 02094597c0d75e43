// A processor with four stages runs every program as one that does an instruction at a time.
//
//    gavel refines Pipeline.bsv mkPipelined mkOneRule --relation mkInStep
//
// Without its hazard check it does not, and this finds a program that shows it:
//
//    gavel refines Pipeline.bsv mkReckless mkOneRule --relation mkInStep
package Pipeline;

import FIFOF::*;
import SpecialFIFOs::*;
import Vector::*;

typedef Bit#(16) Word;
typedef UInt#(3) Address;
typedef UInt#(2) Register;

typedef enum { Halt, Constant, Add, Subtract, And, Xor, BranchIfNotZero, Output } Opcode
   deriving (Bits, Eq);

typedef struct {
   Opcode op;
   Register to;
   Register left;
   Register right;
   Bit#(8) immediate;
} Instruction deriving (Bits, Eq);

typedef Vector#(8, Instruction) Code;

interface Processor;
   // Ready while the processor is halted, as it is after reset.
   method Action start(Code text);
   method ActionValue#(Word) get;
endinterface

function Bool writes(Instruction i) = i.op != Halt && i.op != BranchIfNotZero && i.op != Output;
function Bool jumps(Instruction i, Word left) = i.op == BranchIfNotZero && left != 0;
function Address target(Instruction i) = unpack(truncate(i.immediate));

function Word alu(Instruction i, Word left, Word right) =
   case (i.op)
      Add: (left + right);
      Subtract: (left - right);
      And: (left & right);
      Xor: (left ^ right);
      default: zeroExtend(i.immediate);
   endcase;

// The specification

module mkOneRule(Processor);
   Reg#(Code) code <- mkRegU;
   Reg#(Bool) running <- mkReg(False);
   Reg#(Address) pc <- mkReg(0);
   Vector#(4, Reg#(Word)) registers <- replicateM(mkReg(0));
   FIFOF#(Word) outputs <- mkFIFOF1;

   rule step (running);
      let i = code[pc];
      let left = registers[i.left];
      if (writes(i)) registers[i.to] <= alu(i, left, registers[i.right]);
      if (i.op == Output) outputs.enq(left);
      if (i.op == Halt) running <= False;
      pc <= jumps(i, left) ? target(i) : pc + 1;
   endrule

   method Action start(Code text) if (!running);
      code <= text;
      pc <= 0;
      running <= True;
   endmethod

   method ActionValue#(Word) get; outputs.deq; return outputs.first; endmethod
endmodule

// The implementation

// The epoch flips at each jump or halt, which marks the younger instructions as stale.
typedef struct { Address pc; Instruction instruction; Bool epoch; } Fetched deriving (Bits);
typedef struct { Fetched from; Word left; Word right; } Decoded deriving (Bits);
typedef struct { Register to; Word value; } Result deriving (Bits);

module mkStages#(Bool checksHazards)(Processor);
   Reg#(Code) code <- mkRegU;
   Reg#(Bool) running[2] <- mkCReg(2, False);
   Reg#(Address) pc[2] <- mkCReg(2, 0);
   Reg#(Bool) epoch[2] <- mkCReg(2, False);
   Vector#(4, Array#(Reg#(Word))) registers <- replicateM(mkCReg(2, 0));
   FIFOF#(Word) outputs <- mkFIFOF1;

   FIFOF#(Fetched) fetched <- mkPipelineFIFOF;
   FIFOF#(Decoded) decoded <- mkPipelineFIFOF;
   Reg#(Maybe#(Result)) result[3] <- mkCReg(3, tagged Invalid);

   function Bool hasHazard(Instruction i) =
      result[2] matches tagged Valid .r ? r.to == i.left || r.to == i.right : False;

   rule fetch (running[1]);
      fetched.enq(Fetched { pc: pc[1], instruction: code[pc[1]], epoch: epoch[1] });
      pc[1] <= pc[1] + 1;
   endrule

   rule decode (!(checksHazards && hasHazard(fetched.first.instruction)));
      let i = fetched.first.instruction;
      decoded.enq(Decoded {
         from: fetched.first, left: registers[i.left][1], right: registers[i.right][1] });
      fetched.deq;
   endrule

   rule execute (!isValid(result[1]));
      let d = decoded.first;
      let i = d.from.instruction;
      decoded.deq;
      if (d.from.epoch == epoch[0]) begin
         if (writes(i))
            result[1] <= tagged Valid Result { to: i.to, value: alu(i, d.left, d.right) };
         if (i.op == Output) outputs.enq(d.left);
         if (i.op == Halt) running[0] <= False;
         if (jumps(i, d.left)) pc[0] <= target(i);
         if (jumps(i, d.left) || i.op == Halt) epoch[0] <= !epoch[0];
      end
   endrule

   rule writeBack (result[0] matches tagged Valid .r);
      registers[r.to][0] <= r.value;
      result[0] <= tagged Invalid;
   endrule

   method Action start(Code text) if (!running[1]);
      code <= text;
      pc[1] <= 0;
      running[1] <= True;
   endmethod

   method ActionValue#(Word) get; outputs.deq; return outputs.first; endmethod
endmodule

(* synthesize *)
module mkPipelined(Processor); let _stages <- mkStages(True); return _stages; endmodule

module mkReckless(Processor); let _stages <- mkStages(False); return _stages; endmodule

// The relation: the specification has done exactly the instructions that have left `execute`.

interface InStep;
   method Bool sameRunning;
   method Bool sameCode;
   method Bool sameOutputs;
   method Bool sameRegisters(Register r);
   method Bool decodedIsNext;
   method Bool fetchedIsAfterIt;
   method Bool pcIsAfterBoth;
   method Bool staleOnesAreOlder;
endinterface

module mkInStep(InStep);
   Reg#(Code) impl_code <- mkRegU;
   Reg#(Bool) impl_running <- mkRegU;
   Reg#(Address) impl_pc <- mkRegU;
   Reg#(Bool) impl_epoch <- mkRegU;
   Vector#(4, Reg#(Word)) impl_registers <- replicateM(mkRegU);
   FIFOF#(Word) impl_outputs <- mkFIFOF1;
   FIFOF#(Fetched) impl_fetched <- mkPipelineFIFOF;
   FIFOF#(Decoded) impl_decoded <- mkPipelineFIFOF;
   Reg#(Maybe#(Result)) impl_result <- mkRegU;

   Reg#(Code) spec_code <- mkRegU;
   Reg#(Bool) spec_running <- mkRegU;
   Reg#(Address) spec_pc <- mkRegU;
   Vector#(4, Reg#(Word)) spec_registers <- replicateM(mkRegU);
   FIFOF#(Word) spec_outputs <- mkFIFOF1;

   let d = impl_decoded.first;
   let f = impl_fetched.first;
   Bool decodedIsLive = impl_decoded.notEmpty ? d.from.epoch == impl_epoch : False;
   Bool fetchedIsLive = impl_fetched.notEmpty ? f.epoch == impl_epoch : False;
   Address afterDecoded = decodedIsLive ? spec_pc + 1 : spec_pc;

   function Bool isFrom(Fetched entry, Address address) =
      spec_running && entry.pc == address && entry.instruction == spec_code[address];
   function Maybe#(Word) held(FIFOF#(Word) fifo) =
      fifo.notEmpty ? tagged Valid fifo.first : tagged Invalid;

   method sameRunning = impl_running == spec_running;
   method sameCode if (spec_running) = impl_code == spec_code;
   method sameOutputs = held(impl_outputs) == held(spec_outputs);

   // The result that awaits `writeBack` counts as written.
   method sameRegisters(r) =
      spec_registers[r] == (impl_result matches tagged Valid .w &&& w.to == r
                            ? w.value : impl_registers[r]);

   // This is the clause that the hazard check keeps true.
   method decodedIsNext if (decodedIsLive) =
      isFrom(d.from, spec_pc)
      && d.left == spec_registers[d.from.instruction.left]
      && d.right == spec_registers[d.from.instruction.right];

   method fetchedIsAfterIt if (fetchedIsLive) = isFrom(f, afterDecoded);
   method pcIsAfterBoth if (spec_running) =
      impl_pc == (fetchedIsLive ? afterDecoded + 1 : afterDecoded);
   method staleOnesAreOlder if (decodedIsLive && impl_fetched.notEmpty) = fetchedIsLive;
endmodule

endpackage
