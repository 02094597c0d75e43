//// UsedBeforeDeclared
typedef Pair#(Word) Both;
typedef Tuple2#(t, t) Pair#(type t);
typedef Bit#(8) Word;
Both both = tuple2(1, 2);

//// SynonymCycle
typedef Maybe#(Loop) Loop; // error: T0106

//// PartialSynonym
typedef Maybe#(t) Optional#(type t);
typedef struct { f#(Bool) held; } Holder#(type f);
typedef Holder#(Optional) Odd; // error: T0013

//// DuplicateType
typedef Bool Flag;
typedef Bit#(1) Flag; // error: T0011

//// DuplicateMethod
interface Counter;
   method Bool done;
   method Bool done; // error: P0073
endinterface

//// MethodAndValue
typeclass Named#(type t);
   function String name(t x);
endtypeclass
String name = "taken"; // error: T0011

//// Undetermined
function Bool wide(Bool b) provisos (Bits#(t, n)) = b; // error: T0079

//// UndeterminedBySum
function Bit#(TAdd#(a, b)) zero() = 0; // error: T0079

//// SynonymPassedToSynonym
typedef Maybe#(Bit#(n)) Optional#(numeric type n);
typedef f#(8) OfByte#(type f);
OfByte#(Optional) none = tagged Invalid;
