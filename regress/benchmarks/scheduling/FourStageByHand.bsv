// The composed processors of examples/scheduling/FourStage.bsv, written with concurrent registers.
package FourStageByHand;

import AddJump::*;
import FIFO::*;
import FourStage::*;
import Vector::*;

`ifdef TWO_WIDE
Integer lanes = 2;
`else
Integer lanes = 1;
`endif

module mkBuffers#(Integer ports)(Array#(Buffer#(t))) provisos (Bits#(t, n));
   Reg#(Maybe#(t)) front[ports] <- mkCReg(ports, tagged Invalid);
   Reg#(Maybe#(t)) back[ports] <- mkCReg(ports, tagged Invalid);
   Buffer#(t) views[ports];
   for (Integer p = 0; p < ports; p = p + 1) views[p] = buffer(front[p], back[p]);
   return views;
endmodule

(* synthesize *)
module mkFourStageByHand(Processor);
   Reg#(Address) pc[2 * lanes] <- mkCReg(2 * lanes, 0);
   Reg#(Bool) stopped[2] <- mkCReg(2, False);
   Vector#(8, Array#(Reg#(Word))) registers <- replicateM(mkCRegU(lanes + 1));
   let fetched <- mkBuffers(2 * lanes + 1);
   let decoded <- mkBuffers(2 * lanes);
   let executed <- mkBuffers(2 * lanes + 1);

   function Word stored(Register r) = registers[r][lanes];

   for (Integer lane = 0; lane < lanes; lane = lane + 1) begin
      let oldest = executed[lane].queue;
      rule writeBack;
         oldest.deq;
         registers[oldest.first.to][lane] <= oldest.first.value;
      endrule

      let next = decoded[lane].queue;
      rule add (next.first matches tagged Sum .sum);
         next.deq;
         executed[lanes + lane].queue.enq(Result { to: sum.to, value: sum.a + sum.b });
      endrule

      rule jump (next.first matches tagged Sum .* ? False : True);
         if (next.first matches tagged Branch .branch &&& branch.test != 0)
            next.deq;
         else begin
            fetched[0].queue.clear;
            next.clear;
            if (next.first matches tagged Branch .branch) pc[lane] <= branch.target;
            else stopped[0] <= True;
         end
      endrule

      let waiting = fetched[1 + lane].queue;
      rule decode (decoding(waiting.first, stored, decoded[lanes + lane], executed[2 * lanes])
                   matches tagged Valid .op);
         waiting.deq;
         decoded[lanes + lane].queue.enq(op);
      endrule

      rule fetch (!stopped[1]);
         fetched[1 + lanes + lane].queue.enq(instructionAt(pc[lanes + lane]));
         pc[lanes + lane] <= pc[lanes + lane] + 1;
      endrule
   end

   method halted = stopped[0] && !isValid(executed[0].older);
   method contents(r) = registers[r][0];
endmodule

(* synthesize *)
module mkFourStageByHandTest();
   let processor <- mkFourStageByHand;
   mkBench(processor);
endmodule

endpackage
