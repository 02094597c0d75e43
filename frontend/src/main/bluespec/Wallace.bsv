// Sums of many numbers, through layers of full adders and one final carry chain.
package Wallace;

import List :: *;
import Vector :: *;

export wallaceAdd, wallaceAddBags;

// One layer: each three numbers become their sum without carries, and the carries.
function List#(Bit#(n)) compress(List#(Bit#(n)) rows);
   if (List::length(rows) < 3) return rows;
   else begin
      let a = rows[0];
      let b = rows[1];
      let c = rows[2];
      return Cons(a ^ b ^ c, Cons((a & b | a & c | b & c) << 1, compress(List::drop(3, rows))));
   end
endfunction

function Bit#(n) sumRows(List#(Bit#(n)) rows) =
   List::length(rows) < 3 ? List::foldr(\+ , 0, rows) : sumRows(compress(rows));

function Bit#(n) wallaceAdd(List#(Bit#(m)) numbers) provisos (Add#(m, more, n)) =
   sumRows(List::map(zeroExtend, numbers));

// Each bit in bag i is worth 2 ** i.
function Bit#(n) wallaceAddBags(Vector#(n, List#(Bit#(1))) bags);
   Integer depth = Vector::foldr(max, 0, Vector::map(List::length, bags));
   function Bit#(n) row(Integer r);
      function Bit#(1) from(List#(Bit#(1)) bag) = r < List::length(bag) ? bag[r] : 0;
      return pack(Vector::map(from, bags));
   endfunction
   return sumRows(List::map(row, upto(0, depth - 1)));
endfunction

endpackage
