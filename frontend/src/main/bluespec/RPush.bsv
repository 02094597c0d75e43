// As Push, for pipelines that can be cleared.
package RPush;

import FIFO::*;
import Push::*;

export RPush(..), apply, tee, pass, passed, buffer, buffered, fifoToRPush, sink, spew, pipe, \» ;

interface RPush#(type a);
   method Action push(a _1);
   method Action clear();
endinterface

function RPush#(a) pushing(function Action accept(a x), Action empty) =
   interface RPush;
      method push(x) = accept(x);
      method clear = empty;
   endinterface;

function RPush#(a) fifoToRPush(FIFO#(a) f) = pushing(f.enq, f.clear);

function RPush#(a) apply(function b f(a x), RPush#(b) next) =
   pushing(compose(next.push, f), next.clear);

function RPush#(a) tee(function Action observe(a x), RPush#(a) next);
   function Action both(a x) = primActionJoin(observe(x), next.push(x));
   return pushing(both, next.clear);
endfunction

function m#(RPush#(a)) pass(RPush#(a) next) provisos (IsModule#(m, c)) = \return (next);

function m#(RPush#(a)) passed(function b f(a x), RPush#(b) next) provisos (IsModule#(m, c)) =
   pass(apply(f, next));

module buffer#(RPush#(a) next)(RPush#(a)) provisos (Bits#(a, n));
   FIFO#(a) queue <- mkFIFO;

   rule forward;
      next.push(queue.first);
      queue.deq;
   endrule

   return pushing(queue.enq, primActionJoin(queue.clear, next.clear));
endmodule

function m#(RPush#(a)) buffered(function b f(a x), RPush#(b) next)
   provisos (IsModule#(m, c), Bits#(a, n)) = buffer(apply(f, next));

// Discards everything.
function m#(RPush#(a)) sink() provisos (IsModule#(m, c)) =
   pass(pushing(constFn(noAction), noAction));

// Pushes an undefined value whenever it can.
module spew#(RPush#(a) next)(Empty);
   rule spew;
      next.push(?);
   endrule
endmodule

endpackage
