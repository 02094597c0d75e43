// A queue of one element, whose contents can be searched.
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
   Reg#(Maybe#(a)) held <- mkReg(tagged Invalid);

   method enq(x) if (!isValid(held)) = held._write(tagged Valid x);
   method deq if (isValid(held)) = held._write(tagged Invalid);
   method first if (isValid(held)) = validValue(held);
   method clear = held._write(tagged Invalid);
   method foldr(f, seed) = held matches tagged Valid .x ? f(x, seed) : seed;
endmodule

endpackage
