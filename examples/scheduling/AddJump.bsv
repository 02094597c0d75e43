// A tiny instruction set, a program, and a test bench for any processor that runs it.
package AddJump;

typedef Bit#(16) Word;
typedef Bit#(3) Register;
typedef UInt#(5) Address;

typedef union tagged {
   struct { Register to; Int#(8) value; } Set;
   struct { Register to; Register a; Register b; } Add;
   struct { Register test; Address target; } JumpIfZero;
   void Halt;
} Instruction deriving (Bits);

interface Processor;
   method Bool halted;
   method Word contents(Register r);
endinterface

// Forty rounds of Fibonacci's recurrence in r3 and r4, with three running sums.
function Instruction instructionAt(Address pc);
   function set(to, value) = tagged Set { to: to, value: value };
   function add(to, a, b) = tagged Add { to: to, a: a, b: b };
   function jumpIfZero(test, target) = tagged JumpIfZero { test: test, target: target };
   return case (pc)
      0: set(0, 0);
      1: set(1, 40);
      2: set(2, -1);
      3: set(3, 1);
      4: set(4, 0);
      5: set(5, 0);
      6: set(6, 0);
      7: set(7, 0);
      8: add(3, 3, 4);
      9: add(1, 1, 2);
      10: add(4, 4, 3);
      11: add(5, 5, 1);
      12: add(6, 6, 3);
      13: add(7, 7, 5);
      14: jumpIfZero(1, 16);
      15: jumpIfZero(0, 8);
      default: tagged Halt;
   endcase;
endfunction

// Prints the registers that the program computes, and then how many cycles it took.
module mkBench#(Processor processor)();
   Reg#(UInt#(16)) cycles <- mkReg(0);
   Reg#(Register) shown <- mkReg(3);

   rule count (!processor.halted);
      cycles <= cycles + 1;
   endrule

   rule show (processor.halted);
      $display("r%0d = %0d", shown, processor.contents(shown));
      shown <= shown + 1;
      if (shown == maxBound) begin
         $display("%0d cycles", cycles);
         $finish(0);
      end
   endrule
endmodule

endpackage
