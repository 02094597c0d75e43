// Rebuilds a function from single-bit choices between its compile-time results, which leaves it to
// logic minimisation rather than to arithmetic operators.
package Boolify;

typeclass Boolify#(type t);
   function t boolify(t f);
endtypeclass

instance Boolify#(t);
   function boolify(x) = x;
endinstance

instance Boolify#(function b f(a x)) provisos (Bits#(a, n), Boolify#(b));
   function boolify(f);
      function b expanded(a x);
         // The result when the bits from this position upward are those of known.
         function b given(Integer position, Integer known) =
            position == 0 ? boolify(f(unpack(fromInteger(known))))
            : pack(x)[position - 1] == 1 ? given(position - 1, known + 2 ** (position - 1))
                                         : given(position - 1, known);
         return given(valueOf(n), 0);
      endfunction
      return expanded;
   endfunction
endinstance

endpackage
