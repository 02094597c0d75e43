// Variables that loops assign piece by piece.
import Vector::*;

function Bit#(n) everyBit(Bit#(n) x);
   Bit#(n) y;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      y[valueOf(n) - 1 - i] = x[i]; // proved
   return y;
endfunction

function Bit#(n) allButOne(Bit#(n) x); // refuted: n = 1 ... all of `y`
   Bit#(n) y;
   for (Integer i = 1; i < valueOf(n); i = i + 1)
      y[i] = x[i];
   return y;
endfunction

function Bit#(TMul#(n, 4)) nibbles(Vector#(n, Bit#(4)) v);
   Bit#(TMul#(n, 4)) y;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      y[4 * i + 3:4 * i] = v[i]; // proved
   return y;
endfunction

function Vector#(n, Vector#(m, t)) flipped(Vector#(m, Vector#(n, t)) rows);
   Vector#(n, Vector#(m, t)) columns;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      for (Integer j = 0; j < valueOf(m); j = j + 1)
         columns[i][j] = rows[j][i]; // proved
   return columns;
endfunction

function Bit#(1) readsAhead(Bit#(n) x);
   Bit#(1) chain[valueOf(n) + 1];
   chain[0] = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      chain[i + 1] = chain[i + 1] ^ x[i]; // refuted: all of `chain`
   return chain[valueOf(n)];
endfunction

module mkStages#(Integer depth)(Empty);
   Reg#(Bit#(8)) stages[depth + 1]; // precondition
   for (Integer i = 0; i <= depth; i = i + 1)
      stages[i] <- mkReg(0); // proved
   for (int i = 0; i < fromInteger(depth); i = i + 1) // proved
      rule advance;
         stages[i + 1] <= stages[i]; // proved
      endrule
endmodule
