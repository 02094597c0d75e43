// Recursions and loops that end, or do not.
import List::*;
import Vector::*;

function Integer toZero(Integer k) = k == 0 ? 0 : 1 + toZero(k - 1); // refuted X1103: k = -1

function Integer toZeroOrBelow(Integer k) = k <= 0 ? 0 : 1 + toZeroOrBelow(k - 1); // proved

function Integer halves(Integer k);
   if (k < 0)
      return error("negative"); // precondition
   else
      return k == 0 ? 0 : halves(div(k, 2)) // refuted X1103: k = 2
                          + halves(k - div(k, 2)); // refuted X1103: k = 1
endfunction

function Integer leaves(Integer k) =
   k <= 1 ? 1 : leaves(div(k, 2)) + leaves(k - div(k, 2)); // proved

function Integer upOne(Integer k) = k > 0 ? downTwo(k + 1) : 0; // proved
function Integer downTwo(Integer k) = k > 0 ? upOne(k - 2) : 0; // proved

function Integer upAgain(Integer k) = k > 0 ? downAgain(k + 1) : 0; // refuted X1103: k = 1
function Integer downAgain(Integer k) = k > 0 ? upAgain(k - 1) : 0; // refuted X1103: k = 2

function Integer ackermann(Integer m, Integer n) =
   m <= 0 ? n + 1
          : n <= 0 ? ackermann(m - 1, 1) : ackermann(m - 1, ackermann(m, n - 1)); // proved

function Bit#(8) total(List#(Bit#(8)) xs) =
   isNull(xs) ? 0 : List::head(xs) + total(List::tail(xs)); // proved

function Bit#(1) parityFrom(Bit#(n) x);
   function Bit#(1) from(Integer i) = i == valueOf(n) ? 0 : x[i] ^ from(i + 1); // proved
   return from(0);
endfunction

function Bit#(n) prefixes(Bit#(n) x);
   for (Integer distance = 1; distance < valueOf(n); distance = 2 * distance) // proved
      for (Integer i = valueOf(n) - 1; i >= distance; i = i - 1)
         x[i] = x[i] ^ x[i - distance]; // proved
   return x;
endfunction

function Bit#(n) neverGrows(Bit#(n) x);
   for (Integer distance = 0; distance < valueOf(n); distance = 2 * distance) // refuted X1103: n = 1
      x = x ^ (x >> distance);
   return x;
endfunction

function Bit#(n) stepsOver(Bit#(n) x);
   for (Integer i = 0; i != valueOf(n); i = i + 2) // refuted X1103: n = 1
      x = ~x;
   return x;
endfunction

function Bit#(8) wrapsRound(Bit#(8) x);
   for (Bit#(3) i = 0; i <= 7; i = i + 1) // refuted X1103
      x = x + 1;
   return x;
endfunction

// A function argument is checked where it is supplied.
function Bit#(1) each(function Bit#(1) f(Integer i), Bit#(n) like);
   Bit#(1) sum = 0;
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      sum = sum ^ f(i);
   return sum;
endfunction

function Bit#(1) suppliesBadly(Bit#(n) x);
   function Bit#(1) next(Integer i) = x[i + 1]; // refuted: n = 1
   return each(next, x);
endfunction

// The Collatz map, whose end nobody can prove.
function Integer flights(Integer k) =
   k <= 1 ? 0 : 1 + flights(mod(k, 2) == 0 ? div(k, 2) : 3 * k + 1); // unknown
