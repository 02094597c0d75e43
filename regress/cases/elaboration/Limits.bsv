// Past a limit, the error is at the place to blame and names the flag that raises the limit.
import Vector::*;

//// EndlessRecursion
function Integer climb(Integer n) = 1 + climb(n + 1);  // error: G0024 `--max-recursion`

(* synthesize *)
module mkEndlessRecursion();
   rule show; $display(climb(0)); endrule
endmodule

//// DeepRecursion
// flags: --max-recursion 100
function Integer sum(Integer n) = n == 0 ? 0 : n + sum(n - 1);  // error: G0024 than 100 levels

(* synthesize *)
module mkDeepRecursion();
   rule show; $display(sum(200)); endrule
endmodule

//// LongLoop
(* synthesize *)
module mkLongLoop();
   Integer total = 0;
   for (Integer i = 0; i < 20000; i = i + 1) total = total + i;
   rule show; $display("%0d", total); $finish(0); endrule
endmodule
// match: mkLongLoop.v 32'hbeb9af0

//// ManySteps
// flags: -steps 5000
function Integer ways(Integer n) = n < 2 ? 1 : ways(n - 1) + ways(n - 2);  // error: G0024 `-steps`

(* synthesize *)
module mkManySteps();
   rule show; $display(ways(90)); endrule
   // Nothing more is tried once the steps have run out.
   rule other; $display(ways(91)); endrule
endmodule

//// StepWarnings
// flags: -steps-warn-interval 2000 -steps-max-intervals 999999999999999999
function Integer ways(Integer n) = n < 2 ? 1 : ways(n - 1) + ways(n - 2);  // warning: G0024 2000

(* synthesize *)
module mkStepWarnings();
   rule show; $display(ways(15)); endrule
endmodule

//// DoubledAction
// flags: -steps 5000
function Action twice(Action once) = action once; once; endaction;

(* synthesize *)
module mkDoubledAction();
   Action all = $display("again");
   for (Integer i = 0; i < 60; i = i + 1) all = twice(all);
   rule show; all; endrule
endmodule
// error: G0024 `-steps`

//// DoubledFormat
// flags: -steps 5000
(* synthesize *)
module mkDoubledFormat();
   Fmt all = $format("again");
   for (Integer i = 0; i < 60; i = i + 1) all = all + all;
   rule show; $display(all); endrule  // error: G0024 `-steps`
endmodule

//// DoubledRules
// flags: -steps 5000
(* synthesize *)
module mkDoubledRules();
   Rules all = rules rule show; $display("again"); endrule endrules;
   for (Integer i = 0; i < 60; i = i + 1) all = rJoin(all, all);
   addRules(all);  // error: G0024 `-steps`
endmodule

//// WideRegister
(* synthesize *)
module mkWideRegister();
   Reg#(Bit#(TExp#(27))) huge <- mkRegU;  // error: X0403 `--max-width`
endmodule

//// WidthRaised
// flags: --max-width 3000000
(* synthesize *)
module mkWidthRaised(ReadOnly#(Bit#(1)));
   Reg#(Bit#(3000000)) huge <- mkRegU;
   method _read = msb(huge);
endmodule

//// WidePort
interface Window;
   method Bit#(TExp#(40)) view;  // error: X0403 1099511627776 bits
endinterface

(* synthesize *)
module mkWidePort(Window);
   return ?;
endmodule

//// WideJoin
(* synthesize *)
module mkWideJoin();
   Vector#(65536, Bit#(65536)) rows = replicate(0);
   rule show; $display(pack(rows)); endrule  // error: X0403 4294967296 bits
endmodule

//// LongVector
(* synthesize *)
module mkLongVector();
   Vector#(100000000, Reg#(Bool)) flags <- replicateM(mkRegU);  // error: X0403 100000000 elements
endmodule

//// ManyMembers
interface Wall;
   interface Vector#(100000, Vector#(100000, Reg#(Bool))) bricks;  // error: X0403 elements
endinterface

(* synthesize *)
module mkManyMembers(Wall);
   return ?;
endmodule

//// HugeInteger
(* synthesize *)
module mkHugeInteger();
   Integer n = 3;
   for (Integer i = 0; i < 40; i = i + 1)
      n = n * n;  // error: X0403 bits
   rule show; $display(n > 0); endrule
endmodule

//// LongString
(* synthesize *)
module mkLongString();
   String text = "ab";
   for (Integer i = 0; i < 40; i = i + 1)
      text = text + text;  // error: X0403 characters
   rule show; $display(text); endrule
endmodule

//// MuchMemory
// flags: --max-memory 20
(* synthesize *)
module mkMuchMemory();
   Bit#(500000) pattern = '1;
   while (pattern != 0) pattern = pattern - 1;  // error: X0004 `--max-memory`
   rule show; $display(pattern); endrule
endmodule

//// LongLine
// flags: --max-width 40
(* synthesize *)
module mkLongLine();
   Handle source <- openFile("LongLine.bsv", ReadMode);
   String first <- hGetLine(source);  // error: X0403 41 characters or more
endmodule
