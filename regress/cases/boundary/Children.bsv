import Vector::*;

//// Arguments
// Parameters, ports, vectors and structs all cross into a synthesized child and back.
typedef struct {
   Bool odd;
   UInt#(7) half;
} Halved deriving (Bits);

interface Scaler;
   method ActionValue#(Halved) scale(UInt#(8) x);
endinterface

(* synthesize *)
module mkScaler#(parameter String label, parameter UInt#(8) gain, Vector#(2, UInt#(8)) offsets)(Scaler);
   Reg#(UInt#(8)) factor <- mkReg(gain + 1);

   method ActionValue#(Halved) scale(UInt#(8) x) if (factor != 5);
      factor <= factor + 1;
      let y = x * factor + offsets[0] - offsets[1];
      return Halved { odd: y % 2 == 1, half: truncate(y / 2) };
   endmethod
endmodule

(* synthesize *)
module mkArguments();
   Reg#(UInt#(8)) cycle <- mkReg(0);
   Scaler scaler <- mkScaler("left", 2, cons(10, cons(cycle, nil)));

   rule ask;
      let answer <- scaler.scale(3);
      $display("%0d %0d", answer.half, answer.odd);
   endrule

   rule count;
      cycle <= cycle + 1;
      if (cycle == 4) $finish(0);
   endrule
endmodule
// ports: mkScaler CLK<1 RST_N<1 offsets_0<8 offsets_1<8 scale_x<8 EN_scale<1 scale>8 RDY_scale>1
// prints: 9 1
// prints: 10 1

//// NoInline
// Each distinct call has an instance of its own, and equal calls share one.
(* noinline *)
function Bit#(4) gray(Bit#(4) n) = n ^ (n >> 1);

(* synthesize *)
module mkNoInline();
   Reg#(Bit#(4)) n <- mkReg(5);

   rule show (gray(n) != 0);
      $display("%b %b", gray(n), gray(gray(n)));
      $finish(0);
   endrule
endmodule
// ports: module_gray gray_n<4 gray>4
// match: mkNoInline.v instance_gray_1
// absent: mkNoInline.v instance_gray_2
// prints: 0111 0100

//// ConstantReady
// A parent may rely on a ready port that scheduling has found to be constant.
(* synthesize *)
module mkConstant(ReadOnly#(Bool));
   method _read = True;
endmodule

(* synthesize, always_ready *)
module mkConstantReady(ReadOnly#(Bool));
   let _child <- mkConstant;
   return asIfc(_child);
endmodule
// ports: mkConstant CLK<1 RST_N<1 _read>1 RDY__read>1
// ports: mkConstantReady CLK<1 RST_N<1 _read>1
