// The results and latencies of the arithmetic servers. Each is asked once, as soon as it is ready.
import ClientServer :: *;
import CRC :: *;
import GetPut :: *;
import Math :: *;
import Randomizable :: *;

module mkProbe#(Server#(a, b) server, a request, function Fmt show(b response))(Empty);
   Reg#(UInt#(8)) cycle <- mkReg(0);
   rule count; cycle <= cycle + 1; endrule
   Reg#(Bool) asked <- mkReg(False);
   rule ask (!asked); server.request.put(request); asked <= True; endrule
   rule listen;
      let response <- server.response.get;
      $display("%0d: ", cycle, show(response));
   endrule
endmodule

function Fmt decimal(Tuple2#(Int#(8), Int#(8)) r) = $format("%0d %0d", tpl_1(r), tpl_2(r));
function Fmt hex(Tuple2#(a, b) r) provisos (Bits#(a, m), Bits#(b, n)) =
   $format("%h %b", tpl_1(r), tpl_2(r));

(* synthesize *)
module mkServers();
   let looped <- mkNonPipelinedSignedDivider(3);
   mkProbe(looped, tuple2(100, -7), decimal);
   let unrolled <- mkSignedDivider(1);
   mkProbe(unrolled, tuple2(-100, 7), decimal);
   let rooter <- mkNonPipelinedSquareRooter(2);
   mkProbe(rooter, UInt#(12)'(1024), hex);
   let fixedRooter <- mkFixedPointSquareRooter(2);
   mkProbe(fixedRooter, FixedPoint#(6, 6)'(2.25), hex);

   let adder <- mkFloatingPointAdder;
   mkProbe(adder, tuple3(Half'(maxBound), 16, Rnd_Nearest_Even), hex);
   let fused <- mkFloatingPointFusedMultiplyAccumulate;
   mkProbe(fused, tuple4(Valid(Half'(-6)), 1.5, 4, Rnd_Minus_Inf), hex);
   let divider <- mkDivider(3);
   let floatDivider <- mkFloatingPointDivider(divider);
   mkProbe(floatDivider, tuple3(Half'(1), 3, Rnd_Plus_Inf), hex);
   let wideRooter <- mkSquareRooter(2);
   let floatRooter <- mkFloatingPointSquareRooter(wideRooter);
   mkProbe(floatRooter, tuple2(Half'(2), Rnd_Nearest_Even), hex);

   Reg#(Half) x <- mkReg(-2.5);
   CRC#(32) crc <- mkCRC32;
   Randomize#(UInt#(8)) random <- mkConstrainedRandomizer(10, 12);
   Reg#(Bit#(8)) cycle <- mkReg(0);
   rule count; cycle <= cycle + 1; endrule
   rule start (cycle == 0); random.cntrl.init; endrule
   rule feed (cycle < 9); crc.add('h31 + cycle); endrule
   rule draw;
      let n <- random.next;
      if (n < 10 || n > 12) $display("out of range");
   endrule
   rule finish (cycle == 20);
      Tuple2#(Int#(8), Exception) whole = vFloatToFixed(1'd0, x, Rnd_Nearest_Away_Zero);
      Tuple2#(Float, Exception) wide = convert(x, Rnd_Zero, False);
      $display(hex(whole), " ", hex(wide), " ", hex(multFP(x, infinity(True), Rnd_Zero)));
      $display(fshow(x * x), " %h", crc.result);
      $finish(0);
   endrule
endmodule
// prints: 5: 020 0
// prints: 6: 7c00 00101
// prints: 7: -14 2
// prints: 9: 060 0
// prints: 10: 8000 00000
// prints: 12: -14 -2
// prints: 14: 3556 00001
// prints: 17: 3da8 00001
// prints: fd 00001 c0200000 00000 7c00 00000
// prints: <Float +11.240> cbf43926
