// Two functions are equal if they agree on every bit pattern of their argument.
package EqFunction;

instance Eq#(function b f(a x)) provisos (Bits#(a, n), Eq#(b));
   function \== (f, g);
      Bool same = True;
      for (Integer i = 0; i < 2 ** valueOf(n); i = i + 1)
         same = same && f(unpack(fromInteger(i))) == g(unpack(fromInteger(i)));
      return same;
   endfunction
endinstance

endpackage
