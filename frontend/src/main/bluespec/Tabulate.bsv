// Turns a function into a table of its results, each computed at compile time.
package Tabulate;

function b tabulate(function b f(a x), a x) provisos (Bits#(a, n));
   function b entry(Integer i) = f(unpack(fromInteger(i)));
   return primArrayDynamicSelect(primArrayGenerate(2 ** valueOf(n), entry), pack(x));
endfunction

endpackage
