//// Split
import SplitPorts::*;
import SplitVector::*;
import Vector::*;

typedef struct { UInt#(3) x; Bool y; } Point deriving (Bits);
typedef struct {
   Vector#(2, Point) corners;
   Tuple3#(Bool, void, UInt#(2)) marks;
   Point centre;
   Maybe#(Bool) filled;
} Shape deriving (Bits);

// Sign and magnitude, on ports of their own.
typedef struct { Int#(4) value; } Offset;
instance SplitPorts#(Offset, Tuple2#(Port#(Bool), Port#(Int#(4))));
   function splitPorts(o) = tuple2(tagged Port (o.value < 0), tagged Port abs(o.value));
   function unsplitPorts(p) = Offset { value: p.fst.Port ? -p.snd.Port : p.snd.Port };
   function portNames(o, base) = Prelude::cons(base + "_neg", Prelude::cons(base + "_abs", Prelude::nil));
endinstance

interface Canvas;
   method Action draw(DeepSplit#(Shape) s);
   method ShallowSplit#(Point) corner(Offset by);
   method ActionValue#(SplitVector#(2, UInt#(3))) xs;
endinterface

(* synthesize *)
module mkCanvas(Canvas);
   Reg#(Shape) shape <- mkRegU;
   method draw(s) = shape._write(unDeepSplit(s));
   method corner(by) = tagged ShallowSplit shape.corners[by.value == -3 ? 1 : 0];
   method ActionValue#(SplitVector#(2, UInt#(3))) xs;
      function UInt#(3) xOf(Point p) = p.x;
      return tagged SplitVector map(xOf, shape.corners);
   endmethod
endmodule

(* synthesize *)
module mkSplit();
   let canvas <- mkCanvas;
   Reg#(Bool) drawn <- mkReg(False);
   rule draw (!drawn);
      Shape s = unpack(0);
      s.corners[0] = Point { x: 2, y: False };
      s.corners[1] = Point { x: 5, y: True };
      canvas.draw(tagged DeepSplit s);
      drawn <= True;
   endrule
   rule show (drawn);
      let p = unShallowSplit(canvas.corner(Offset { value: -3 }));
      let xs <- canvas.xs;
      $display(p.x, p.y, xs[0], xs[1]);
      $finish(0);
   endrule
endmodule
// ports: mkCanvas CLK<1 RST_N<1 EN_draw<1 RDY_draw>1 draw_s_corners_0_x<3 draw_s_corners_0_y<1 draw_s_corners_1_x<3 draw_s_corners_1_y<1 draw_s_marks_1<1 draw_s_marks_3<2 draw_s_centre_x<3 draw_s_centre_y<1 draw_s_filled<2 corner_by_neg<1 corner_by_abs<4 corner_x>3 corner_y>1 RDY_corner>1 EN_xs<1 RDY_xs>1 xs_0>3 xs_1>3
// prints: 5125

//// TooFewNames
typedef struct { Bool a; Bool b; } Both;
instance SplitPorts#(Both, Tuple2#(Port#(Bool), Port#(Bool)));
   function splitPorts(x) = tuple2(tagged Port x.a, tagged Port x.b);
   function unsplitPorts(p) = Both { a: p.fst.Port, b: p.snd.Port };
   function portNames(x, base) = cons(base, nil);
endinstance
(* synthesize *)
module mkTooFewNames(ReadOnly#(Both)); // error: S0015
   method _read = Both { a: True, b: False };
endmodule
