import PrintType::*;

typedef struct { f#(Bool) held; } Holder#(type f, numeric type n, string type s);

(* synthesize *)
module mkTypeNames();
   messageM(stringOf(TPrintType#(Maybe#(Tuple3#(Bit#(3), void, Array#(String))))));
   messageM(stringOf(TPrintTypeP#(Holder#(Either#(Bool), 2, "tag"))));
endmodule
// match: log Prelude.Maybe \(Prelude.Bit 3, \(\), Prelude.Array Prelude.String\)
// match: log \(TypeNames.Holder \(Prelude.Either Prelude.Bool\) 2 "tag"\)
