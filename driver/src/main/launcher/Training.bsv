// The launcher compiles this to learn which classes a compile needs, so it uses a little of
// everything that is common.
import FIFOF::*;
import GetPut::*;
import RegFile::*;
import StmtFSM::*;
import Vector::*;

`define LANES 4

typedef enum { Idle, Busy, Done } Phase deriving (Bits, Eq, FShow);
typedef struct { Bit#(4) address; Int#(8) data; } Write deriving (Bits, Eq, FShow);
typedef union tagged { Write Store; Bit#(4) Load; void Flush; } Request deriving (Bits);

typeclass Weighed#(type t);
   function UInt#(8) weight(t x);
endtypeclass

instance Weighed#(Bit#(n)) provisos (Add#(n, rest, 8));
   function weight(x) = unpack(zeroExtend(x));
endinstance

interface Memory;
   interface Put#(Request) request;
   method ActionValue#(Int#(8)) response;
   (* always_ready *) method Phase phase;
endinterface

(* synthesize *)
module mkMemory(Memory);
   FIFOF#(Request) requests <- mkFIFOF;
   RegFile#(Bit#(4), Int#(8)) cells <- mkRegFileFull;
   Reg#(Maybe#(Int#(8))) result[2] <- mkCReg(2, tagged Invalid);
   Reg#(Phase) state <- mkReg(Idle);
   Vector#(`LANES, Reg#(UInt#(8))) loads <- replicateM(mkReg(0));
   PulseWire flushed <- mkPulseWire;

   (* descending_urgency = "serve, age" *)
   rule serve (!isValid(result[1]));
      requests.deq;
      case (requests.first) matches
         tagged Store .w: cells.upd(w.address, w.data >> 1);
         tagged Load .a: begin
            result[1] <= tagged Valid cells.sub(a);
            loads[a[1:0]] <= fold(max, readVReg(loads)) + weight(a);
         end
         default: flushed.send;
      endcase
   endrule

   rule age (loads[0] > 3 && loads[1] < loads[0]);
      for (Integer i = 0; i < `LANES; i = i + 1) loads[i] <= loads[i] - 1;
   endrule

   rule follow;
      state <= case (state) Idle: Busy; Busy: (flushed ? Done : Busy); default: Idle; endcase;
   endrule

   interface request = toPut(requests);
   method ActionValue#(Int#(8)) response if (result[0] matches tagged Valid .x);
      result[0] <= tagged Invalid;
      return x;
   endmethod
   method phase = state;
endmodule

(* synthesize *)
module mkTraining();
   Memory memory <- mkMemory;
   Reg#(Bit#(8)) i <- mkRegU;
   mkAutoFSM(seq
      for (i <= 0; i < 4; i <= i + 1)
         memory.request.put(tagged Store Write { address: truncate(i), data: unpack({i[3:0], 4'h1} * 3) });
      par
         memory.request.put(tagged Load 2);
         action
            let x <- memory.response;
            $display("%0d ", x, fshow(memory.phase));
         endaction
      endpar
   endseq);
endmodule
