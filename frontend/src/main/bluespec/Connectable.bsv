// mkConnection joins two things that fit together, with whatever rules that takes.
package Connectable;

import Vector::*;

export Connectable(..), \<-> ;

typeclass Connectable#(type a, type b);
   module mkConnection#(a x, b y)(Empty);
endtypeclass

function m#(Empty) \<-> (a x, b y) provisos (IsModule#(m, c), Connectable#(a, b)) =
   mkConnection(x, y);

instance Connectable#(Tuple2#(a, c), Tuple2#(b, d))
   provisos (Connectable#(a, b), Connectable#(c, d));
   module mkConnection#(Tuple2#(a, c) x, Tuple2#(b, d) y)(Empty);
      mkConnection(tpl_1(x), tpl_1(y));
      mkConnection(primSecond(x), primSecond(y));
   endmodule
endinstance

instance Connectable#(Vector#(n, a), Vector#(n, b)) provisos (Connectable#(a, b));
   module mkConnection#(Vector#(n, a) xs, Vector#(n, b) ys)(Empty);
      zipWithM_(mkConnection, xs, ys);
   endmodule
endinstance

instance Connectable#(ActionValue#(a), function Action f(a x));
   module mkConnection#(ActionValue#(a) source, function Action sink(a x))(Empty);
      rule mkConnectionAVtoAf;
         a value <- source;
         sink(value);
      endrule
   endmodule
endinstance

instance Connectable#(function Action f(a x), ActionValue#(a));
   function mkConnection(sink, source) = mkConnection(source, sink);
endinstance

module feed#(a source, function Action sink(a x))(Empty);
   rule mkConnectionVtoAf;
      sink(source);
   endrule
endmodule

instance Connectable#(a, function Action f(a x));
   function mkConnection(source, sink) = feed(source, sink);
endinstance

instance Connectable#(function Action f(a x), a);
   function mkConnection(sink, source) = feed(source, sink);
endinstance

instance Connectable#(Action, Action);
   module mkConnection#(Action first, Action second)(Empty);
      rule mkConnectionAtoA;
         first;
         second;
      endrule
   endmodule
endinstance

instance Connectable#(ReadOnly#(a), WriteOnly#(a));
   function mkConnection(source, sink) = feed(source._read, sink._write);
endinstance

instance Connectable#(RWire#(a), RWire#(a));
   function mkConnection(source, sink) =
      feed(when(isValid(source.wget), validValue(source.wget)), sink.wset);
endinstance

instance Connectable#(Inout#(a), Inout#(a)) provisos (Bits#(a, n));
   function mkConnection(x, y) = primEmptyModule(primConnectInouts(x, y));
endinstance

endpackage
