// Statements that parse but do not suit their place.

//// EarlyReturn
function int f(Bool c);
   if (c) return 1; // error: P0030
   return 2;
endfunction

//// MissingElse
function int f(Bool c);
   if (c) return 1; // error: P0070
endfunction

//// MissingResult
ActionValue#(int) next = actionvalue // error: P0071
   noAction;
endactionvalue;

//// ForgottenReturn
function int f(int x);
   x + 1; // error: P0106
endfunction

//// WriteInFunction
function Action clear(Reg#(int) r);
   r <= 0; // error: P0066
endfunction

//// BindInFunction
function int f(ActionValue#(int) get);
   let x <- get; // error: P0065
   return x;
endfunction

//// AssignedFromRule
module mkTop();
   int total = 0;
   rule add;
      total = 1; // error: P0039 is written with `<=`
   endrule
endmodule

//// AssignedPatternVariable
function int f(Maybe#(int) m);
   if (m matches tagged Valid .x) x = 0; // error: P0039
   return 0;
endfunction

//// NeverAssigned
function int f();
   int x;
   return x; // error: P0040
endfunction

//// MethodNamedLikeRegister
module mkTop(ReadOnly#(int));
   Reg#(int) _read <- mkRegU;
   method _read = 0; // error: T0011
endmodule

//// RuleAfterMethod
module mkTop(ReadOnly#(int));
   method _read = 0;
   rule late; endrule // error: P0032
endmodule

//// BreakOutsideSequence
Action stop = action
   break; // error: P0163
endaction;

//// SplitThatAssigns
function Action f(Bool c) = action
   int x = 0;
   (* split *) if (c) x = 1; // error: P0189
endaction;

//// ArrayOfWrongSize
(* synthesize *)
module mkTop();
   Reg#(int) ports[2] <- mkCReg(3, 0); // error: S0015
endmodule
