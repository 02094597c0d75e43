// The name of any type, as a string type, spelt as Classic syntax writes it.
package PrintType;

export PrintType(..);

// nested is the same as plain, in parentheses if an argument of another type needs them.
typeclass PrintType#(type a, string type plain, string type nested)
   dependencies (a determines (plain, nested));
   type TPrintType#(type a) = plain;
   type TPrintTypeP#(type a) = nested;
endtypeclass

typedef TStrCat#(a, TStrCat#(b, c)) Join#(string type a, string type b, string type c);
typedef Join#("(", s, ")") Enclosed#(string type s);

instance PrintType#(a, plain, nested) provisos (Generic#(a, r), Described#(r, plain, nested));
endinstance

instance PrintType#(void, "()", "()");
endinstance

instance PrintType#(Tuple2#(a, b), Enclosed#(s), Enclosed#(s))
   provisos (Elements#(Tuple2#(a, b), s));
endinstance

// Primitive types have no description of their own, so each is given one.
`define PRIMITIVE(Primitive, name, arguments) \
   instance PrintType#(Primitive, plain, nested) \
      provisos (Described#(Meta#(MetaData#(name, "Prelude", arguments, 0), void), plain, nested)); \
   endinstance

`PRIMITIVE(Char, "Char", void)
`PRIMITIVE(Clock, "Clock", void)
`PRIMITIVE(Fmt, "Fmt", void)
`PRIMITIVE(Handle, "Handle", void)
`PRIMITIVE(Integer, "Integer", void)
`PRIMITIVE(Real, "Real", void)
`PRIMITIVE(Reset, "Reset", void)
`PRIMITIVE(Rules, "Rules", void)
`PRIMITIVE(String, "String", void)
`PRIMITIVE(Type, "Type", void)
`PRIMITIVE(Bit#(n), "Bit", NumArg#(n))
`PRIMITIVE(Inout_#(n), "Inout_", NumArg#(n))
`PRIMITIVE(Array#(a), "Array", StarArg#(a))
`PRIMITIVE(Inout#(a), "Inout", StarArg#(a))
`PRIMITIVE(Module#(a), "Module", StarArg#(a))

typeclass Elements#(type a, string type s) dependencies (a determines s);
endtypeclass

instance Elements#(a, s) provisos (PrintType#(a, s, nested));
endinstance

instance Elements#(Tuple2#(a, b), Join#(first, ", ", rest))
   provisos (PrintType#(a, first, nested), Elements#(b, rest));
endinstance

// The name of the type whose generic representation is r.
typeclass Described#(type r, string type plain, string type nested)
   dependencies (r determines (plain, nested));
endtypeclass

instance Described#(Meta#(MetaData#(name, pkg, void, count), r),
                    Join#(pkg, ".", name), Join#(pkg, ".", name));
endinstance

instance Described#(Meta#(MetaData#(name, pkg, arguments, count), r), plain, Enclosed#(plain))
   provisos (Arguments#(arguments, s), StrAlias#(Join#(Join#(pkg, ".", name), " ", s), plain));
endinstance

typeclass Arguments#(type arguments, string type s) dependencies (arguments determines s);
endtypeclass

instance Arguments#(Tuple2#(a, b), Join#(first, " ", rest))
   provisos (Arguments#(a, first), Arguments#(b, rest));
endinstance

instance Arguments#(StarArg#(a), nested) provisos (PrintType#(a, plain, nested));
endinstance

instance Arguments#(NumArg#(n), TNumToStr#(n));
endinstance

instance Arguments#(StrArg#(s), Join#("\"", s, "\""));
endinstance

instance Arguments#(OtherConArg, "?");
endinstance

// A constructor is described by giving it one more argument, and leaving that out again.
instance Arguments#(StarConArg#(c), nested)
   provisos (Generic#(c#(void), r), Unapplied#(r, shorter), Described#(shorter, plain, nested));
endinstance

instance Arguments#(NumConArg#(c), nested)
   provisos (Generic#(c#(0), r), Unapplied#(r, shorter), Described#(shorter, plain, nested));
endinstance

typeclass Unapplied#(type r, type shorter) dependencies (r determines shorter);
endtypeclass

instance Unapplied#(Meta#(MetaData#(name, pkg, arguments, count), r),
                    Meta#(MetaData#(name, pkg, fewer, count), r))
   provisos (Unapplied#(arguments, fewer));
endinstance

instance Unapplied#(StarArg#(a), void);
endinstance

instance Unapplied#(NumArg#(n), void);
endinstance

instance Unapplied#(Tuple2#(a, b), fewer)
   provisos (Unapplied#(b, rest), AppendTuple#(a, rest, fewer));
endinstance

endpackage
