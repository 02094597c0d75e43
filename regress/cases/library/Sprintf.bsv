//// Formats
import Printf::*;

(* synthesize *)
module mkFormats();
   Integer width = 6;
   Int#(8) negative = -3;
   Char letter = "q";
   String word = "gavel";
   Real huge = 99960.0;
   Real half = 0.125;
   function Action show(String s) = $display("%s", s);
   rule all;
      show(sprintf("%d%% [%-4d] [%+04d] [%*x] [%.3b]", width, negative, width, width, negative, 2'd1));
      show(sprintf("%c [%7s] [%.3s] %X", letter, word, word, 12'habc));
      show(sprintf("%f %.2f %e %.2e %g", half, half, huge, huge, -huge));
      $finish(0);
   endrule
endmodule
// prints: 6% [-3  ] [+006] [    fd] [001]
// prints: q [  gavel] [gav] ABC
// prints: 0.125 0.12 9.996e4 1.00e5 -99960.0

//// TooFewArguments
import Printf::*;

(* synthesize *)
module mkTooFewArguments();
   messageM(sprintf("%d")); // error: S0015 too few arguments
endmodule
