// What a syntax error advises.

//// MissingEndrule
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule a;
      count <= 1;
   rule b;
      $finish;
   endrule
endmodule  // error: P0005 this `rule` needs its `endrule`

//// EndForEndrule
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule a;
      count <= 1;
   end  // error: P0005 this `rule` needs its `endrule`
endmodule

//// NoEndmodule
module mkA(Empty);
   Reg#(Bool) b <- mkReg(False);
// error: P0005 this `module` needs its `endmodule`

//// BareCondition
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      if count == 1 count <= 2;  // error: P0005 put what follows `if` in parentheses
   endrule
endmodule

//// WriteForInstance
module mkTop(Empty);
   Reg#(Bit#(8)) other <= mkReg(0);  // error: P0005 in a declaration, write `<-` for a module or an action, and
endmodule

//// ImportForm
import FIFO;  // error: P0005 an import has the form `import Package :: *;`

//// DeclarationWithoutHash
module mkTop(Empty);
   Reg(Bit#(8)) u <- mkReg(0);  // error: P0005 a type takes its arguments after `#`: `Reg#(...)`
endmodule

//// LowerType
typedef Bit#(8) octet;  // error: P0005 names of types, enum labels and tags start with a capital:

//// LowerEnum
typedef enum {idle, busy} State deriving (Bits);  // error: P0005 names of types, enum labels and tags start with a capital:

//// Keyword
module mkTop(Empty);
   Reg#(Bool) input <- mkReg(False);  // error: P0005 `input` is reserved; choose another name
endmodule

//// AssignInIf
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      if (count = 1) count <= 0;  // error: P0005 to compare, write `==`
   endrule
endmodule

//// PlusEquals
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count += 1;  // error: P0005 there is no `+=`; write `x = x + y`, or with `<=` for a
   endrule
endmodule

//// ValueMethodWrites
interface Ctr;
   method Action put(Bit#(8) v);
   method Bit#(8) get;
endinterface
module mkTop(Ctr);
   Reg#(Bit#(8)) count <- mkReg(0);
   method Action put(Bit#(8) v); count <= v; endmethod
   method Bit#(8) get; count <= 0; return count; endmethod  // error: P0066 make this an `Action` or `ActionValue` method; in a
endmodule

//// RuleAfter
interface Ctr;
   method Action put(Bit#(8) v);
   method Bit#(8) get;
endinterface
module mkTop(Ctr);
   Reg#(Bit#(8)) count <- mkReg(0);
   method Action put(Bit#(8) v); count <= v; endmethod
   method get = count;
   rule r; $finish; endrule  // error: P0032 move this above the first method
endmodule

//// NoReturn
function Bit#(8) f(Bit#(8) a);
   if (a == 0) return 1;  // error: P0070 give this `if` an `else` that returns a value too
endfunction

//// VerilogReg
module mkTop(Empty);
   reg [7:0] x;  // error: P0005 a register is an instance: `Reg#(Bit#(8)) name <-
endmodule

//// Hex
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= 0xff;  // error: P0005 write this number as `'hff`
   endrule
endmodule

//// Replication
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= {8{1'b1}};  // error: P0005 to repeat bits, write `pack(replicate(x))` with Vector; all
   endrule
endmodule

//// Macro
`define WIDTH 8
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      count <= `WIDHT;  // error: P0145 did you mean `WIDTH`?
   endrule
endmodule

//// Quote
module mkTop(Empty);
   rule step;
      $display(“hi”);  // error: P0005 write a plain `"`
   endrule
endmodule

//// StrayElse
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      if (count == 0) $display("a"); $display("b");
      else $display("c");  // error: P0005 no `if` comes just before; put a branch of several
   endrule
endmodule

//// Surplus
module mkTop(Empty);
   rule step;
      $finish;
      end  // error: P0005 it has nothing to close; remove it, or add what it should
   endrule
endmodule

//// InnerBegin
module mkTop(Empty);
   rule step;
      if (True) begin
         if (False) begin
            $finish;
      end
   endrule  // error: P0005 needs its `end`
endmodule
// match: log ^ +\d+ \| +if \(False\) begin

//// Invisible
Integer a =​1;  // error: P0005 it does not show in an editor; delete it, or type a plain

//// NoInterface
module mkTop;  // error: P0005 a module names its interface in parentheses; for none,
endmodule

//// MistypedAttribute
(* synthesise *)  // error: P0155 did you mean `synthesize`?
module mkTop(Empty);
endmodule
