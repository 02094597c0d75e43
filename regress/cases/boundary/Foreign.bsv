// C functions as actions and as values, with narrow, polymorphic and string arguments.
// link: tally.c
// simulator: iverilog
import "BDPI" tally_add = function Action add(UInt#(16) amount);
import "BDPI" tally_take = function ActionValue#(UInt#(40)) take();
import "BDPI" function Bit#(8) text_length(String text);
import "BDPI" function a reverse_words(a words, Bit#(8) count) provisos (Bits#(a, n));

(* synthesize *)
module mkForeign();
   Reg#(UInt#(16)) cycle <- mkReg(0);

   rule accumulate;
      add(100 + cycle);
      cycle <= cycle + 1;
      if (cycle == 2) begin
         let total <- take;
         Bit#(96) words = {32'h1, 32'h2, 16'h0, pack(cycle + 1)};
         $display("%0d %0d %h", total, text_length("gavel"), reverse_words(words, 3));
         $finish(0);
      end
   endrule
endmodule
// prints: 303 5 000000030000000200000001
