// Synonyms that hide their arguments still pass them on, as if they were types of their own.
typedef Bit#(TLog#(n)) Index#(numeric type n);
typedef Bit#(width) Tag#(numeric type width, numeric type depth);

function Index#(n) last() = fromInteger(valueOf(n) - 1);
function Integer depthOf(Tag#(width, depth) tag) = valueOf(depth);

(* synthesize *)
module mkHiddenArguments();
   rule show;
      Index#(6) six = last;
      Index#(7) seven = last;
      Tag#(4, 9) tag = 0;
      $display("%0d %0d %0d", six, seven, depthOf(tag));
      $finish(0);
   endrule
endmodule
// prints: 5 6 9
