// Lists of the values of a type, in the order of their bits.
package Enum;

function List#(a) enumFromTo(a low, a high) provisos (Bits#(a, n));
   function List#(a) upFrom(Bit#(n) bits) =
      cons(unpack(bits), bits == pack(high) ? nil : upFrom(bits + 1));
   return pack(low) > pack(high) ? nil : upFrom(pack(low));
endfunction

function List#(a) enumAll() provisos (Bits#(a, n), Bounded#(a)) = enumFromTo(minBound, maxBound);

endpackage
