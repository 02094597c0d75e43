// Pipelines built from their source: each stage is given the one that it pulls from.
package Pull;

export Pull(..), apply, tee, pass, passed, buffer, buffered, sink, spew, pipe, \» ;

interface Pull#(type a);
   method ActionValue#(a) pull();
endinterface

function Pull#(a) pulling(ActionValue#(a) source) =
   interface Pull;
      method pull = source;
   endinterface;

function Pull#(b) apply(function b f(a x), Pull#(a) source) = pulling(liftM(f, source.pull));

function Pull#(a) tee(function Action observe(a x), Pull#(a) source) =
   pulling(actionvalue
              a x <- source.pull;
              observe(x);
              return x;
           endactionvalue);

function m#(Pull#(a)) pass(Pull#(a) source) provisos (IsModule#(m, c)) = \return (source);

function m#(Pull#(b)) passed(function b f(a x), Pull#(a) source) provisos (IsModule#(m, c)) =
   pass(apply(f, source));

// Each pull gives the value that the one before it took from the source.
module buffer#(a first, Pull#(a) source)(Pull#(a)) provisos (Bits#(a, n));
   Reg#(a) held <- mkReg(first);

   method ActionValue#(a) pull();
      a x <- source.pull;
      held <= x;
      return held;
   endmethod
endmodule

function m#(Pull#(b)) buffered(function b f(a x), Pull#(a) source)
   provisos (IsModule#(m, c), Bits#(b, n)) = buffer(?, apply(f, source));

// Pulls whenever it can, and discards the values.
module sink#(Pull#(a) source)(Empty);
   rule sink;
      a ignored <- source.pull;
   endrule
endmodule

// An endless source of undefined values.
function m#(Pull#(a)) spew() provisos (IsModule#(m, c)) = pass(pulling(\return (?)));

function m#(b) pipe(m#(a) source, function m#(b) stage(a x)) provisos (Monad#(m)) =
   \bind (source, stage);

function m#(b) \» (m#(a) source, function m#(b) stage(a x)) provisos (Monad#(m)) =
   pipe(source, stage);

endpackage
