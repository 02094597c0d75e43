// State of many types, and rules that wait for many reasons.
import FIFO::*;
import RegFile::*;
import Vector::*;

typedef enum { Idle, Busy = 5 } Phase deriving (Bits, Eq);
typedef struct { Int#(4) x; Bit#(8) mask; } Point deriving (Bits);
typedef union tagged { void Halt; Point Move; struct { Bool up; } Lift; } Order deriving (Bits);

typedef enum { Low, High } Inverted;
instance Bits#(Inverted, 1);
   function pack(level) = level matches Low ? 1 : 0;
   function unpack(bits) = bits == 1 ? Low : High;
endinstance

module mkTyped();
   Reg#(Phase) phase <- mkReg(Idle);
   Reg#(Maybe#(Int#(8))) last <- mkReg(tagged Invalid);
   Reg#(Tuple2#(Bool, Vector#(2, UInt#(4)))) pair <- mkReg(tuple2(False, replicate(0)));
   Reg#(Inverted) level <- mkReg(Low);
   FIFO#(Order) orders <- mkFIFO;
   RegFile#(Phase, Int#(8)) scores <- mkRegFile(Idle, Busy);
   Wire#(Bool) poke <- mkWire;

   (* descending_urgency = "start, rival" *)
   rule start (phase == Idle);
      phase <= Busy;
      last <= tagged Valid (-3);
      pair <= tuple2(True, cons(1, cons(2, nil)));
      level <= High;
      scores.upd(Busy, -1);
      orders.enq(tagged Move Point { x: -2, mask: 'hf0 });
   endrule

   rule rival;
      orders.enq(tagged Lift { up: True });
   endrule

   rule take;
      $display("taken");
      orders.deq;
   endrule

   rule poked;
      $display(poke);
   endrule
endmodule
