// Smallest counterexamples, and arithmetic beyond the linear.
import Vector::*;

function Vector#(n, t) guarded(Vector#(n, t) v);
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      if (i + 1 < valueOf(n)) v[i] = v[i + 1]; // proved
   return v;
endfunction

function Vector#(n, t) unguarded(Vector#(n, t) v);
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      v[i] = v[i + 1]; // refuted: n = 1, i = 0
   return v;
endfunction

function Bit#(TLog#(n)) tooNarrow(Bit#(n) x) = fromInteger(valueOf(n)); // refuted: n = 1

function Bit#(TLog#(TAdd#(n, 1))) wideEnough(Bit#(n) x) = fromInteger(valueOf(n)); // proved

function Vector#(TMul#(n, m), t) flattened(Vector#(n, Vector#(m, t)) rows);
   Vector#(TMul#(n, m), t) flat = newVector;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      for (Integer j = 0; j < valueOf(m); j = j + 1)
         flat[i * valueOf(m) + j] = rows[i][j]; // proved
   return flat;
endfunction

function Bit#(1) onlyAtThousand(Bit#(n) x) provisos (Add#(1, m, n)) =
   x[valueOf(n) == 1000 ? valueOf(n) : 0]; // refuted: n = 1000

function Vector#(n, t) rotated(Vector#(n, t) v);
   function t element(Integer i) = v[mod(i + 3, valueOf(n))]; // proved
   return genWith(element);
endfunction

function Vector#(n, Bit#(1)) shifted(Bit#(n) x);
   function Bit#(1) element(Integer i) = x[i - 1]; // refuted: n = 1
   return genWith(element);
endfunction

// A count that has no closed form still has a bound.
function Vector#(n, Bit#(1)) packedThirds(Bit#(n) x);
   Vector#(n, Bit#(1)) kept = replicate(0);
   Integer count = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      if (mod(i, 3) == 0) begin
         kept[count] = x[i]; // proved
         count = count + 1;
      end
   return kept;
endfunction

// What a loop leaves in a table is forgotten, so only small sizes can show this.
function Bit#(1) fromTable(Bit#(n) x) provisos (Add#(1, m, n));
   Vector#(n, Integer) squares = replicate(0);
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      squares[i] = i * i;
   return x[last(squares)]; // refuted: n = 3
endfunction

function Bit#(1) fromSafeTable(Bit#(n) x) provisos (Add#(1, m, n));
   Vector#(n, Integer) positions = replicate(0);
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      positions[i] = i;
   return x[last(positions)]; // unknown: though it elaborates with n = 1
endfunction

typedef struct {
   Bit#(n) address;
   Bool isWrite;
} Request#(numeric type n) deriving (Bits);

function Bit#(1) topOfRequest(Request#(n) request) provisos (Bits#(Request#(n), size)) =
   pack(request)[valueOf(size) - 1] ^ pack(request)[valueOf(n)]; // proved
