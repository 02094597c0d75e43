// A queue of two elements whose contents can be searched.
package FoldFIFO;

export FoldFIFO(..), mkFoldFIFO;

interface FoldFIFO#(type a);
   method Action enq(a _1);
   method Action deq();
   method a first();
   method Action clear();
   method b foldr(function b f(a x, b y), b seed);
endinterface

module mkFoldFIFO(FoldFIFO#(a)) provisos (Bits#(a, n));
   Reg#(Maybe#(a)) older <- mkReg(tagged Invalid);
   Reg#(Maybe#(a)) newer <- mkReg(tagged Invalid);
   RWire#(a) incoming <- mkRWire;
   PulseWire taken <- mkPulseWire;
   PulseWire cleared <- mkPulseWireOR;

   (* fire_when_enabled, no_implicit_conditions *)
   rule advance;
      Maybe#(a) front = taken ? newer : older;
      Maybe#(a) back = taken ? tagged Invalid : newer;
      older <= cleared ? tagged Invalid : (isValid(front) ? front : incoming.wget);
      newer <= cleared || !isValid(front) ? tagged Invalid : (isValid(back) ? back : incoming.wget);
   endrule

   method enq(x) if (!isValid(newer)) = incoming.wset(x);
   method deq if (isValid(older)) = taken.send;
   method first if (isValid(older)) = validValue(older);
   method clear = cleared.send;
   method foldr(f, seed) = withHeld(f, older, withHeld(f, newer, seed));
endmodule

function b withHeld(function b f(a x, b y), Maybe#(a) held, b rest) =
   held matches tagged Valid .x ? f(x, rest) : rest;

endpackage
