import BuildList::*;
import BuildVector::*;
import CShow::*;
import SShow::*;
import Vector::*;

typedef enum { North, East, South, West, Still } Heading deriving (Bits);
typedef struct { Heading heading; Vector#(2, UInt#(3)) steps; } Move deriving (Bits);
typedef union tagged {
   void Rest;
   Move Go;
   struct { Int#(4) turns; Tuple2#(Bool, Bit#(4)) style; } Spin;
} Order deriving (Bits);

// Adds one to every UInt in a value of any type.
typeclass Bump#(type a);
   function a bump(a x);
endtypeclass
typeclass BumpParts#(type r);
   function r bumpParts(r x);
endtypeclass
instance Bump#(UInt#(n));
   function bump(x) = x + 1;
endinstance
instance Bump#(a) provisos (BumpParts#(Rep#(a)));
   function bump(x) = to(bumpParts(from(x)));
endinstance
instance BumpParts#(ConcPrim#(a));
   function bumpParts(x) = x;
endinstance
instance BumpParts#(void);
   function bumpParts(x) = x;
endinstance
instance BumpParts#(Conc#(a)) provisos (Bump#(a));
   function bumpParts(x) = tagged Conc bump(x.Conc);
endinstance
instance BumpParts#(Meta#(m, r)) provisos (BumpParts#(r));
   function bumpParts(x) = tagged Meta bumpParts(x.Meta);
endinstance
instance BumpParts#(Tuple2#(r, s)) provisos (BumpParts#(r), BumpParts#(s));
   function bumpParts(x) = tuple2(bumpParts(x.fst), bumpParts(x.snd));
endinstance
instance BumpParts#(Either#(r, s)) provisos (BumpParts#(r), BumpParts#(s));
   function bumpParts(x) =
      x matches tagged Left .left ? tagged Left bumpParts(left) : tagged Right bumpParts(x.Right);
endinstance
instance BumpParts#(Vector#(n, r)) provisos (BumpParts#(r));
   function bumpParts(x) = map(bumpParts, x);
endinstance

(* synthesize *)
module mkGenerics();
   Reg#(Order) order <- mkReg(tagged Go Move { heading: Still, steps: vec(1, 2) });
   Reg#(UInt#(2)) count <- mkReg(0);
   rule show;
      $display(cshow(bump(Order'(order))));
      order <= count == 0 ? tagged Spin { turns: -2, style: tuple2(True, 10) } : tagged Rest;
      count <= count + 1;
      if (count == 2) begin
         List#(Maybe#(Integer)) numbers = lst(tagged Valid 4, tagged Invalid);
         $display(sshow(numbers), " ", sshow(tuple3(String'("a"), West, Bit#(8)'(7))));
         $finish(0);
      end
   endrule
endmodule
// prints: Go (Move {heading=Still; steps=[2, 3]})
// prints: Spin {turns=-2; style=(True, 0xa)}
// prints: Rest
// prints: [Valid 4, Invalid] ("a", West, 7)
