// Assignments in branches and loops, and names that hide one another.
typedef struct { UInt#(4) low; Bit#(8) high; } Pair deriving (Bits);

function UInt#(8) ones(Bit#(8) word);
   UInt#(8) count = 0;
   for (Integer i = 0; i < 8; i = i + 1)
      if (word[i] == 1) count = count + 1;
   return count;
endfunction

function int hidden(Maybe#(int) m);
   int x = 1;
   int y = 0;
   if (m matches tagged Valid .x) y = x;
   else x = 5;
   begin
      x = x + 10;
      int x = 100;
      y = y + x;
   end
   hidden = x * 1000 + y;
endfunction

function Integer collatz(Integer n);
   Integer steps = 0;
   while (n != 1) begin
      case (mod(n, 2))
         0: n = div(n, 2);
         default: n = 3 * n + 1;
      endcase
      steps = steps + 1;
   end
   return steps;
endfunction

(* synthesize *)
module mkImperative();
   Reg#(Bit#(8)) word <- mkReg(8'b1011_0001);
   Reg#(Maybe#(int)) seven <- mkReg(tagged Valid 7);

   rule show;
      $display("%0d %0d %0d %0d", ones(word), hidden(seven), hidden(tagged Invalid), collatz(6));

      Pair pair = Pair { low: 1, high: 0 };
      pair.high[7:4] = word[3:0];
      pair.high[0] = 1;
      int grid[2][2] = {{1, 2}, {3, 4}};
      grid[1][0] = 9;
      $display("%h %0d %0d", pair, grid[1][0], grid[0][1]);

      int a = 1;
      int b = 2;
      if (word[0] == 1) begin
         $display("swap");
         {a, b} = tuple2(b, a);
      end
      for (int i = 0, j = 5; i < 2; i = i + 1, j = j - 1) begin
         $display("%0d", j);
         a = a + j;
      end
      $display("%0d %0d", a, b);
      $finish(0);
   endrule
endmodule
// prints: 4 11107 15100 8
// prints: 111 9 2
// prints: swap
// prints: 5
// prints: 4
// prints: 11 1
