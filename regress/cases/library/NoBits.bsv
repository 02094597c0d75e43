// Library functions at sizes that leave a value no bits.
import ClientServer::*;
import GetPut::*;
import Gray::*;
import NumberTypes::*;
import SquareRoot::*;

(* synthesize *)
module mkNoBits(Empty);
   Reg#(BuffIndex#(0, 1)) only <- mkReg(0);
   Reg#(BuffIndex#(2, 3)) index <- mkReg(2);
   Reg#(Gray#(0)) gray <- mkRegU;
   Server#(UInt#(0), Tuple2#(UInt#(0), Bool)) rooter <- mkNonPipelinedSquareRooter(1);

   rule show;
      only <= only + only - only;
      gray <= grayIncr(gray);
      rooter.request.put(0);
      $display(unwrapBI(index + 2), " ", unwrapBI(1 - index));
      $finish(0);
   endrule
endmodule
// prints: 1 2
