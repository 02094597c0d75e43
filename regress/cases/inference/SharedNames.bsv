// Fields and constructors that several types have are told apart by type.
typedef enum { Idle, Busy } Engine deriving (Eq, Bits);
typedef union tagged { Bit#(4) Busy; void Idle; struct { Bool ok; } Done; } Job deriving (Eq, Bits);
typedef struct { Bool id; } Small;
typedef struct { Bit#(4) id; Bool last; } Large;

//// Resolved
function Bit#(4) weight(Job j) =
   case (j) matches
      tagged Busy .n &&& (n > 2): n;
      tagged Busy 4'b000?: 1;
      tagged Done {ok: True}: 2;
      default: 0;
   endcase;

(* synthesize *)
module mkResolved();
   Reg#(Engine) e <- mkReg(Idle);
   Reg#(Job) j <- mkReg(tagged Busy 9);
   function idOf(x) = x.id;
   rule show (j matches tagged Busy .n &&& n != 0);
      let later = tagged Busy 1;
      $display("%0d %0d %0d %0d", Idle == e, n, weight(j), weight(later));
      $display("%0d %0d", idOf(Large {id: 6, last: False}), weight(tagged Done {ok: True}));
      $finish(0);
   endrule
endmodule
// prints: 1 9 9 1
// prints: 6 2

//// AmbiguousConstructor
Bool b = Idle == Idle;  // error: T0019

//// AmbiguousField
module mkUnused();
   function idOf(x) = x.id;  // error: T0018
endmodule

//// UnknownField
function Bool f(Small s) = s.last;  // error: T0016

//// RepeatedField
Small s = Small {id: True, id: False};  // error: T0017

//// FieldLeftOut
Large l = Large {id: 1};  // warning: T0054 last

//// PayloadLeftOut
Job j = tagged Busy;  // error: T0144

//// PatternWithoutPayload
function Bool f(Job j) = j matches tagged Busy ? True : False;  // error: T0142

//// NotAStruct
function Bool f(Bit#(4) x) = x.id;  // error: T0138

//// SynonymNamesOnlyTheStruct
typedef struct { t item; } Box#(type t);
typedef Box#(Bool) Flag;
Box#(Integer) box = Flag {item: 1};
