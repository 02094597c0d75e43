// What an error in names or types advises.

//// BindValue
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule step;
      let x <- count + 1;  // error: T0020 `<-` is for modules and `ActionValue`s; name a plain value
      $display(x);
   endrule
endmodule

//// WriteToVariable
module mkTop(Empty);
   rule step;
      Bit#(8) x = 0;
      x <= 1;  // error: T0066 only a register or wire is written with `<=`; a variable is
   endrule
endmodule

//// FunctionOfAnotherPackage
import FIFO::*;
module mkTop(Empty);
   FIFO#(Bit#(8)) f <- mkBypassFIFO;  // error: T0004 add `import SpecialFIFOs :: *;`
endmodule

//// TypoMethod
import FIFO::*;
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   FIFO#(Bit#(8)) f <- mkFIFO;
   rule step;
      f.enqueue(count);  // error: T0016 it has `enq`, `deq`, `first`, `clear`
   endrule
endmodule

//// TypoType
module mkTop(Empty);
   Reg#(Uint#(8)) u <- mkReg(0);  // error: T0007 did you mean `UInt`?
endmodule

//// LowerBool
module mkTop(Empty);
   Reg#(bool) u <- mkReg(False);  // error: T0008 did you mean `Bool`?
endmodule

//// NoWidth
module mkTop(Empty);
   Reg#(Bit) u <- mkReg(0);  // error: T0025 write it as `Bit#(_)`, with a size or type for each `_`
endmodule

//// Narrower
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   Reg#(Bit#(16)) wide <- mkReg(0);
   rule step;
      count <= count + wide;  // error: T0020 narrow it with `truncate(x)`
   endrule
endmodule

//// UIntAsBits
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   Reg#(UInt#(8)) u <- mkReg(0);
   rule step;
      count <= u;  // error: T0020 convert it with `pack(x)`
   endrule
endmodule

//// BoolAsBit
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   Reg#(Bit#(1)) b <- mkReg(0);
   rule step;
      b <= count == 0;  // error: T0020 turn it into bits with `pack(x)`
   endrule
endmodule

//// NumberAsBool
module mkTop(Empty);
   Reg#(Bool) u <- mkReg(0);  // error: T0031 a `Bool` is `True` or `False`, not a number; `pack(b)`
endmodule

//// NoEq
typedef enum {Idle, Busy} State deriving (Bits);
module mkTop(Empty);
   Reg#(State) s <- mkReg(Idle);
   rule step;
      if (s == Idle) s <= Busy;  // error: T0031 add `deriving (Eq)` to this type, or `Eq` to the list it
   endrule
endmodule

//// IntegerReg
module mkTop(Empty);
   Reg#(Integer) s <- mkReg(0);  // error: T0031 an `Integer` exists only at compile time; use a sized type
endmodule

//// TypeVariableAsValue
function Integer size(Bit#(n) a) = n;  // error: T0004 it is a type variable; for its value, write `valueOf(n)`

//// ValueAsType
module mkTop(Empty);
   Integer n = 8;
   Reg#(Bit#(n)) u <- mkReg(0);  // error: T0008 a variable cannot stand in a type; name a size with
endmodule

//// MissingArgument
module mkTop(Empty);
   Reg#(Bool) u <- mkReg;  // error: T0084 give it an argument of type `a`
endmodule

//// SurplusArgument
module mkTop(Empty);
   Reg#(Bool) u <- mkRegU(False);  // error: T0108 `mkRegU` takes 0 argument(s), but is given 1
endmodule

//// ValueForInterface
module mkTop(Empty);
   Bit#(8) u <- mkReg(0);  // error: T0080 this module's interface is `Reg#(a)`; declare the variable
endmodule

//// DisplayOutside
module mkTop(Empty);
   $display("hi");  // error: T0113 move it into a rule: `rule name; ... endrule`
endmodule

//// InstanceInRule
module mkTop(Empty);
   rule step;
      Reg#(Bool) u <- mkReg(False);  // error: T0113 move it out of the rule or method, into the module's body
   endrule
endmodule

//// MissingMethod
interface Ctr;
   method Action put(Bit#(8) v);
   method Bit#(8) get;
endinterface
module mkTop(Ctr);  // warning: T0054 define it, as `?` if any value will do
   Reg#(Bit#(8)) count <- mkReg(0);
   method Action put(Bit#(8) v); count <= v; endmethod
endmodule

//// MethodInEmpty
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   method Bit#(8) get = count;  // error: T0016 declare an interface with this method, and name it in the
endmodule

//// ValueAsMaybe
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   Reg#(Maybe#(Bit#(8))) v <- mkReg(tagged Invalid);
   rule step;
      v <= count;  // error: T0020 wrap it: `tagged Valid (x)`
   endrule
endmodule

//// Ignored
import FIFO::*;
module mkTop(Empty);
   FIFO#(Bit#(8)) f <- mkFIFO;
   rule step;
      f.first;  // error: T0020 a value does nothing as a statement; name it with `let`, or
   endrule
endmodule

//// EnqNoArg
import FIFO::*;
module mkTop(Empty);
   FIFO#(Bit#(8)) f <- mkFIFO;
   rule step;
      f.enq;  // error: T0084 give it an argument of type `Bit#(8)`
   endrule
endmodule

//// DeqValue
import FIFO::*;
module mkTop(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   FIFO#(Bit#(8)) f <- mkFIFO;
   rule step;
      count <= f.deq;  // error: T0020 an `Action` gives no value; make it a statement of its own
   endrule
endmodule

//// Signed
function UInt#(16) f(Int#(8) a) = a;  // error: T0020 convert it with `unpack(signExtend(pack(x)))`

//// Sizes
function Bit#(m) f(Bit#(n) a) = a;  // error: T0131 convert with `extend` or `truncate`; or if they must be

//// WrongWay
function Bit#(4) f(Bit#(8) a) = extend(a);  // error: T0063 `extend` only widens and `truncate` only narrows; use the

//// Label
typedef enum {Idle, Busy} State;
State s = Bsuy;  // error: T0003 did you mean `Busy`?

//// LabelAsNumber
typedef enum {Idle, Busy} State;
State s = 0;  // error: T0031 write a label such as `Busy`, not a number

//// OwnMethod
interface Pair;
   method Bool low;
   method Bool high;
endinterface
module mkTop(Pair);
   method low = True;
   method high = !low;  // error: T0004 `Pair` has a member of this name
endmodule

//// NegativeSize
typedef struct { t data; Bit#(TSub#(2, SizeOf#(t))) spare; } Padded#(type t) deriving (Bits);
function Integer size(Padded#(Bit#(4)) p) = valueOf(SizeOf#(Padded#(Bit#(4))));  // error: T0032 this is the instance; check that no size in the type is

//// Undecided
typeclass Made#(type t);
   t made;
endtypeclass
instance Made#(Bool);
   made = True;
endinstance
Action show = $display(made);  // error: T0033 cannot tell the type here, which must satisfy `Made`;

//// Huge
function Bool grow(Bool a);
   let b = tuple8(a, a, a, a, a, a, a, a);
   let c = tuple8(b, b, b, b, b, b, b, b);
   let d = tuple8(c, c, c, c, c, c, c, c);
   let e = tuple8(d, d, d, d, d, d, d, d);
   let f = tuple8(e, e, e, e, e, e, e, e);
   let g = tuple8(f, f, f, f, f, f, f, f);  // error: X0203
   return a;
endfunction

//// AdviceThatWorks
import Vector :: *;
function Bit#(m) same(Bit#(n) a) provisos (Add#(m, 0, n)) = a;
function UInt#(16) wider(Int#(8) a) = unpack(signExtend(pack(a)));
function Bit#(8) repeated(Bit#(2) a) = pack(replicate(a));

//// MistypedClass
typedef enum {Idle, Busy} State deriving (Bits, Fshow);  // error: T0006 did you mean `FShow`?

//// MistypedTask
Action greet = $dispaly("hello");  // error: T0002 did you mean `$display`?

//// LocalUsedAtTwoTypes
module mkTop(Empty);
   let make = mkReg;
   Reg#(Bit#(2)) wide <- make(0);
   Reg#(Bit#(1)) narrow <- make(0);  // error: T0080 or pass -let-gen
   function same(x) = x;
   Bool flag = same(True);
   Bit#(2) copy = same(wide);  // error: T0020 or pass -let-gen
endmodule

//// NamedAsAnImport
package GetPut;  // error: S0007 name this package after its file // warning: S0001
import ClientServer :: *;
endpackage
