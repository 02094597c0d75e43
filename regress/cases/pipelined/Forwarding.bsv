// With latency 1, a design with a PipelinedRAM does in every cycle what it does with a RegFile.
import Pipelined::*;
import RegFile::*;
import LFSR::*;

typedef struct { Bit#(4) high; Bit#(4) low; } Halves deriving (Bits, Eq);

interface Walker;
   method Action step(Bit#(8) noise);
   method Tuple5#(Bit#(8), Int#(12), Halves, Bool, Bit#(8)) state;
endinterface

module mkWalker#(function Bit#(8) read(Bit#(4) address),
                 function Action write(Bit#(4) address, Bit#(8) value))(Walker);
   Reg#(Bit#(8)) whole <- mkReg(1);
   Reg#(Int#(12)) negated <- mkReg(0);
   Reg#(Halves) halves <- mkReg(unpack(0));
   Reg#(Bool) flag <- mkReg(False);
   Reg#(Bit#(8)) ports[2] <- mkCReg(2, 0);

   method Action step(Bit#(8) noise);
      if (noise[0] == 1) write(noise[7:4], noise + whole);
      Int#(8) number = unpack(read(whole[3:0]));
      case (noise[3:1])
         0, 1: whole <= noise[4] == 1 ? read(whole[3:0]) : noise;
         2: begin
            negated <= -signExtend(number);
            flag <= noise[5] == 1 && pack(number)[7] == 1;
         end
         3: halves.low <= ~read(noise[7:4])[5:2];
         4: halves <= Halves { high: read(halves.low)[3:0], low: halves.high };
         5: ports[0] <= read(ports[0][3:0]);
         6: ports[0] <= noise;
      endcase
   endmethod

   method state = tuple5(whole, negated, halves, flag, ports[0]);
endmodule

(* synthesize *)
module mkForwarding();
   PipelinedRAM#(Bit#(4), Bit#(8)) ram <- mkPipelinedRAM;
   RegFile#(Bit#(4), Bit#(8)) file <- mkRegFileFull;
   Walker pipelined <- mkWalker(ram.sub, ram.upd);
   Walker plain <- mkWalker(file.sub, file.upd);
   LFSR#(Bit#(16)) noise <- mkLFSR_16;
   Reg#(UInt#(12)) cycle <- mkReg(0);
   Reg#(UInt#(12)) agreed <- mkReg(0);

   rule run;
      pipelined.step(noise.value[7:0] ^ noise.value[15:8]);
      plain.step(noise.value[7:0] ^ noise.value[15:8]);
      noise.next;
      if (pipelined.state == plain.state) agreed <= agreed + 1;
      cycle <= cycle + 1;
      if (cycle == 2000) begin
         $display("agreed in %0d cycles", agreed);
         $finish(0);
      end
   endrule
endmodule
// prints: agreed in 2000 cycles
