//// Derived
typedef enum { Idle, Busy = 5, Done } Phase deriving (Bits, Eq, Bounded, FShow);
typedef struct { Phase phase; t payload; } Slot#(type t) deriving (Bits, Eq, Bounded, FShow);
typedef struct {} Unit deriving (Bits, FShow);
typedef union tagged {
   void Stop;
   UInt#(3) Skip;
   struct { Bool near; UInt#(4) target; } Jump;
} Step deriving (Bits, Eq, FShow);
typedef struct { UInt#(4) count; Bool ready; } Setting deriving (DefaultValue, FShow);
typedef struct { UInt#(8) apples; } Apples deriving (Literal, Arith, Ord, Bitwise, Bits);
typedef union tagged { Int#(8) Degrees; } Angle deriving (Literal, Arith, Bits);

(* synthesize *)
module mkDerived();
   rule show;
      Slot#(UInt#(2)) least = minBound;
      Slot#(UInt#(2)) most = maxBound;
      $display(fshow(least), " ", fshow(most), " %b %b", pack(most), least == most);
      $display(fshow(Step'(tagged Stop)), "|", fshow(Step'(tagged Skip 2)));
      $display(fshow(Step'(tagged Jump { near: True, target: 9 })), " %0d", valueOf(SizeOf#(Step)));
      $display(fshow(Unit'(?)), " ", fshow(Setting'(defaultValue)));
      Apples basket = (5 + 2) << 1;
      Angle turn = 30 - 90;
      $display("%0d %b %0d", basket.apples, basket > 13, turn.Degrees);
      $finish(0);
   endrule
endmodule
// prints: Slot { phase: Idle, payload: 0 } Slot { phase: Done, payload: 3 } 11011 0
// prints: tagged Stop |tagged Skip 2
// prints: tagged Jump Step_$Jump { near: True, target:  9 } 7
// prints: Unit { } Setting { count:  0, ready: False }
// prints: 14 1 -60

//// RecursiveEq
typedef union tagged { void Leaf; Tuple2#(Tree#(t), t) Node; } Tree#(type t) deriving (Eq);
Bool same = Tree#(Bool)'(tagged Leaf) == tagged Leaf;

//// RecursiveBits
typedef struct { Maybe#(Chain) next; } Chain deriving (Bits); // error: T0115

//// PhantomIsNotRecursive
typedef struct { Bit#(8) address; } Pointer#(type t) deriving (Bits);
typedef struct { Pointer#(Cell) next; } Cell deriving (Bits);

//// FieldNotInClass
typedef enum { Off, On } Switch;
typedef struct { Switch power; Bool lit; } Lamp deriving (Eq); // error: T0031

//// NotAWrapper
typedef struct { Bit#(4) x; Bit#(4) y; } Point deriving (Literal); // error: T0000

//// SizeOfInAField
typedef struct { Bit#(SizeOf#(t)) raw; } Packed#(type t);
typedef struct { Packed#(t) inner; } Outer#(type t);
instance Eq#(Outer#(t)) provisos (Eq#(Packed#(t)));
   function \== (x, y) = x.inner == y.inner;
endinstance
instance Eq#(Packed#(t)) provisos (Eq#(Bit#(SizeOf#(t))));
   function \== (x, y) = x.raw == y.raw;
endinstance

//// UnusedBitsIsLegal
typedef struct { Integer count; } Tally deriving (Bits);

//// PolymorphicField
typedef struct { List#(t) none; } Identity deriving (Eq); // error: T0000
