import Vector :: *;

//// MissingProviso
function Bool same(t x, t y) = x == y;  // error: T0030 Eq#(t)

//// MissingSizeProviso
function Bit#(8) widen(Bit#(n) x) = zeroExtend(x);  // error: T0065 Add#(

//// NoInstance
function Bool same(Action x) = x == x;  // error: T0031 Eq#(Action)

//// InstanceNeedsAnother
module mkStore();
   Reg#(Maybe#(Integer)) r <- mkRegU;  // error: T0032 Bits#(Integer
endmodule

//// AmbiguousType
function Bit#(4) f(Bit#(4) x) = pack(unpack(x));  // error: T0033

//// AmbiguousSize
function Bit#(4) f(Bit#(4) x) = truncate(zeroExtend(x));  // error: T0035

//// Narrowing
function Bit#(2) f(Bit#(4) x) = zeroExtend(x);  // error: T0063

//// BitwiseOnBool
function Bool f(Bool x) = x & x;  // error: T0061

//// NotIndexable
function Bool f(Bool x) = x[0];  // error: T0070

//// BadIndex
function Bool f(Vector#(2, Bool) v) = v[False];  // error: T0072

//// Unbound
Bool b = missing;  // error: T0004

//// WrongResult
Bit#(1) b = isValid(tagged Valid 1);  // error: T0080

//// TooManyArguments
function Bool f(Bool x) = x;
Bool b = f(True, True);  // error: T0081

//// NoArguments
function Bool f(Bool x) = x;
Bool b = f;  // error: T0084

//// ActionInModule
module mkLoud();
   $display("no");  // error: T0113
endmodule

//// ModuleInAction
Action a = action
   Reg#(Bool) r <- mkRegU;  // error: T0113
endaction;

//// TaskArguments
Action a = $fclose();  // error: T0092

//// ActionInFormat
Fmt f = $format("%0d", $time);  // error: T0031

//// TooGeneral
function t f(t x) = True;  // error: T0029

//// SizesDiffer
function Bit#(n) f(Bit#(m) x) = x;  // error: T0131

//// UnboundInInstantiation
module mkStore();
   Reg#(Bit#(n)) r <- mkReg(4'd1);  // error: T0008
endmodule

//// SizeOfNeedsBits
function Integer f(t x) = valueOf(SizeOf#(t));  // error: T0030 Bits#(t

//// MaskOnANumber
function Bool f(UInt#(2) x) = x matches 2'b1? ? True : False;  // error: T0020

//// UnknownTypesHavePlainNames
module mkNothing(); endmodule
Bool b = mkNothing;  // error: T0020 `module#(Empty)`

//// SizesAreNotGuessed
function Bool f(Bit#(TAdd#(a, b)) x, Bit#(a) y) = True;
function Bool g(Bit#(TAdd#(p, q)) x, Bit#(p) y) = f(x, 0);  // error: T0131
