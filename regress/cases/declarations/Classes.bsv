//// DependencyOnItself
typeclass Odd#(type a) dependencies (a determines a); // error: T0135
endtypeclass

//// DependencyOnStranger
typeclass Odd#(type a) dependencies (a determines b); // error: T0136
endtypeclass

//// OwnSuperclass
typeclass Odd#(type a) provisos (Odd#(a)); // error: X0201
endtypeclass

//// DuplicateInstance
typedef enum { Off, On } Switch deriving (Eq);
instance Eq#(Switch); // error: T0099
   function \== (x, y) = True;
endinstance

//// UnorderedOverlap
typeclass Related#(type a, type b);
endtypeclass
instance Related#(Bool, b);
endinstance
instance Related#(a, Bool); // error: T0128
endinstance

//// MissingSuperclass
typeclass Key#(type a) provisos (Eq#(a));
endtypeclass
typedef enum { Off, On } Switch;
instance Key#(Switch); // error: T0031
endinstance

//// SuperclassNeedsProviso
typeclass Key#(type a) provisos (Eq#(a));
endtypeclass
instance Key#(Maybe#(a)); // error: T0030
endinstance

//// NotAMember
typeclass Empty2#(type a);
endtypeclass
instance Empty2#(Bool);
   function Bool extra(Bool x) = x; // error: T0016
endinstance

//// MissingMethod
typedef enum { Off, On } Switch;
instance Bounded#(Switch); // warning: T0054 maxBound
   Switch minBound = Off;
endinstance

//// WaitsForMoreSpecific
typeclass Named#(type a);
   function String name(a x);
endtypeclass
instance Named#(a);
   function name(x) = "any";
endinstance
instance Named#(Bool);
   function name(x) = "Bool";
endinstance
function String describe(t x) = name(x); // error: T0030

//// EndlessSearch
typeclass Deep#(type a);
   function Bool deep(a x);
endtypeclass
instance Deep#(Maybe#(a)) provisos (Deep#(Maybe#(Maybe#(a))));
   function deep(x) = True;
endinstance
Bool found = deep(tagged Valid True); // error: X0204

//// NumericInstance
instance Add#(1, 1, 3); // error: X0202
endinstance

//// AssociatedUndetermined
typeclass Holder#(type h, type e);
   type Element#(type h) = e; // error: T0155
endtypeclass

//// DoublingSearch
typeclass Deep#(type a);
   function Bool deep(a x);
endtypeclass
instance Deep#(Maybe#(a)) provisos (Deep#(Maybe#(Tuple2#(a, a))));
   function deep(x) = True;
endinstance
Bool found = deep(tagged Valid True); // error: X0204

//// FallsBackWhenResultDiffers
typeclass Wrap#(type whole, type part) dependencies (whole determines part);
   function whole wrap(part x);
endtypeclass
instance Wrap#(Maybe#(a), a);
   function wrap(x) = tagged Valid x;
endinstance
instance Wrap#(whole, void);
   function wrap(x) = ?;
endinstance
Maybe#(Bool) fromNothing = wrap(void'(?));

//// MethodProvisoIsSimplified
interface Sizer;
   method Integer size(Maybe#(t) x) provisos (Bits#(Maybe#(t), n));
endinterface
module mkSizer(Sizer);
   method size(x) = pack(validValue(x)) == 0 ? 0 : 1;
endmodule

//// PartialDependency
typeclass Odd#(type a, type b, type c) dependencies (a determines b); // error: T0124
endtypeclass

//// ConstructorBeatsAppliedVariable
typeclass Related#(type a, type b);
endtypeclass
instance Related#(f#(a), f#(b));
endinstance
instance Related#(Tuple2#(a, c), Tuple2#(b, d));
endinstance
