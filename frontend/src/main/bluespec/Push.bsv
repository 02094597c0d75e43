// Pipelines built from their far end: each stage is given the one that it pushes into.
package Push;

import FIFO::*;

export Push(..), apply, tee, pass, passed, buffer, buffered;
export qbuffer, qbuffered, q1buffer, q1buffered;
export fifoToPush, regToPush, sink, spew, pipe, \» ;

interface Push#(type a);
   method Action push(a _1);
endinterface

function Push#(a) pushing(function Action accept(a x)) =
   interface Push;
      method push(x) = accept(x);
   endinterface;

function Push#(a) fifoToPush(FIFO#(a) f) = pushing(f.enq);
function Push#(a) regToPush(Reg#(a) r) = pushing(r._write);
function Push#(a) apply(function b f(a x), Push#(b) next) = pushing(compose(next.push, f));

function Push#(a) tee(function Action observe(a x), Push#(a) next);
   function Action both(a x) = primActionJoin(observe(x), next.push(x));
   return pushing(both);
endfunction

function m#(Push#(a)) pass(Push#(a) next) provisos (IsModule#(m, c)) = \return (next);

function m#(Push#(a)) passed(function b f(a x), Push#(b) next) provisos (IsModule#(m, c)) =
   pass(apply(f, next));

// Each push sends on the value pushed before it.
module buffer#(a first, Push#(a) next)(Push#(a)) provisos (Bits#(a, n));
   Reg#(a) held <- mkReg(first);

   method Action push(a x);
      held <= x;
      next.push(held);
   endmethod
endmodule

function m#(Push#(a)) buffered(function b f(a x), Push#(b) next)
   provisos (IsModule#(m, c), Bits#(a, n)) = buffer(?, apply(f, next));

module queued#(Integer depth, Push#(a) next)(Push#(a)) provisos (Bits#(a, n));
   FIFO#(a) queue <- mkSizedFIFO(depth);

   rule forward;
      next.push(queue.first);
      queue.deq;
   endrule

   return fifoToPush(queue);
endmodule

function m#(Push#(a)) qbuffer(Push#(a) next) provisos (IsModule#(m, c), Bits#(a, n)) =
   queued(2, next);

function m#(Push#(a)) q1buffer(Push#(a) next) provisos (IsModule#(m, c), Bits#(a, n)) =
   queued(1, next);

function m#(Push#(a)) qbuffered(function b f(a x), Push#(b) next)
   provisos (IsModule#(m, c), Bits#(a, n)) = qbuffer(apply(f, next));

function m#(Push#(a)) q1buffered(function b f(a x), Push#(b) next)
   provisos (IsModule#(m, c), Bits#(a, n)) = q1buffer(apply(f, next));

// Discards everything.
function m#(Push#(a)) sink() provisos (IsModule#(m, c)) = pass(pushing(constFn(noAction)));

// Pushes an undefined value whenever it can.
module spew#(Push#(a) next)(Empty);
   rule spew;
      next.push(?);
   endrule
endmodule

function m#(b) pipe(function m#(b) stage(a next), m#(a) rest) provisos (Monad#(m)) =
   \bind (rest, stage);

function m#(b) \» (function m#(b) stage(a next), m#(a) rest) provisos (Monad#(m)) =
   pipe(stage, rest);

endpackage
