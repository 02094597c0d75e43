// The most specific instance wins, whatever the order.
typeclass Named#(type a);
   function String name(a x);
   function String twice(a x) = name(x) + name(x);
endtypeclass
instance Named#(Maybe#(Bool));
   function name(x) = "flag";
endinstance
instance Named#(a);
   function name(x) = "any";
endinstance
instance Named#(Maybe#(a)) provisos (Named#(a));
   function name(x) = "maybe " + name(validValue(x));
endinstance

// Recursion on a number.
typeclass Depth#(numeric type n);
   function Integer depth(Bit#(n) x);
endtypeclass
instance Depth#(1);
   function depth(x) = 0;
endinstance
instance Depth#(n) provisos (Div#(n, 2, half), Depth#(half));
   function depth(x);
      Bit#(half) smaller = 0;
      return 1 + depth(smaller);
   endfunction
endinstance

// Instances that need each other, and have a superclass in common.
typeclass Ping#(type t) provisos (Arith#(t));
   function String ping(t x);
endtypeclass
typeclass Pong#(type t) provisos (Arith#(t));
   function String pong(t x);
endtypeclass
instance Ping#(UInt#(0));
   function ping(x) = "";
endinstance
instance Pong#(UInt#(0));
   function pong(x) = "";
endinstance
instance Ping#(UInt#(n)) provisos (Pong#(UInt#(n)));
   function ping(x) = x == 0 ? "." : "i" + pong(x - 1);
endinstance
instance Pong#(UInt#(n)) provisos (Ping#(UInt#(n)));
   function pong(x) = x == 0 ? "." : "o" + ping(x - 1);
endinstance

// A proviso that ties two variables does not narrow where the instance applies.
typeclass Unwrap#(type wrapped, type plain);
   function plain unwrap(wrapped x);
endtypeclass
instance Unwrap#(Maybe#(b), a) provisos (Alias#(a, b));
   function unwrap(x) = validValue(x);
endinstance

// A proviso on a compound type promises what its instance needs.
function Integer innerWidth(Maybe#(t) x) provisos (Bits#(Maybe#(t), n)) = valueOf(SizeOf#(t));

typeclass Holder#(type h, type e) dependencies (h determines e);
   type Element#(type h) = e;
   function e held(h holder);
endtypeclass
instance Holder#(Maybe#(t), t);
   function held(holder) = validValue(holder);
endinstance
function Element#(h) take(h holder) provisos (Holder#(h, e)) = held(holder);

(* synthesize *)
module mkResolution();
   rule show;
      Maybe#(Maybe#(Bool)) nested = tagged Valid tagged Invalid;
      Maybe#(UInt#(5)) five = tagged Valid 3;
      $display(name(nested), "/", name(five), "/", twice(True));
      $display("%0d", depth(9'd0));
      $display(ping(UInt#(4)'(3)));
      UInt#(8) plain = unwrap(tagged Valid 7);
      Element#(Maybe#(UInt#(5))) three = take(five);
      $display("%0d %0d %0d", plain, innerWidth(five), three);
      $finish(0);
   endrule
endmodule
// prints: maybe flag/maybe any/anyany
// prints: 4
// prints: ioi.
// prints: 7 5 3
