//// InferredFromUse
typedef struct { Bit#(n) bits; f#(Bool) held; } Packet#(type n, type f);
typedef Packet#(8, Maybe) Small;

//// InferredFromInstance
typeclass Sized#(type c);
   function c#(n) same(c#(n) x);
endtypeclass
instance Sized#(UInt);
   function same(x) = x;
endinstance

//// ValueForNumber
typedef Bit#(Bool) Odd; // error: T0026

//// NumberForValue
typedef Maybe#(3) Odd; // error: T0027

//// StringForNumber
typedef Bit#("wide") Odd; // error: T0146

//// TooFewArguments
function Maybe nothing() = ?; // error: T0025

//// TooManyArguments
function Maybe#(Bool, Bool) nothing() = ?; // error: T0024

//// TakesNoArguments
function Bool#(1) nothing() = ?; // error: T0023

//// ProvisoDecidesKind
function t first(t x) provisos (Add#(t, 1, u)) = x; // error: T0027

//// ClassArity
function t same(t x) provisos (Bits#(t)) = x; // error: T0028

//// UnknownType
typedef struct { Missing field; } Holder; // error: T0007

//// UnknownClass
function t same(t x) provisos (Missing#(t)) = x; // error: T0006

//// UnknownVariable
typedef Bit#(n) Word; // error: T0008

//// EachFaultIsReported
typedef Bit#(Bool) First; // error: T0026
typedef Maybe#(3) Second; // error: T0027

//// InferredFromInstanceProviso
typeclass Counted#(type a, type n) dependencies (a determines n);
endtypeclass
instance Counted#(Maybe#(a), n) provisos (Bits#(a, n));
endinstance
