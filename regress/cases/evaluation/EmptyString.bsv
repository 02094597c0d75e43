// An empty string prints as nothing in every simulator.
(* synthesize *)
module mkEmptyString();
   rule show; $display("[%0d%s%0d]", 1, "", 2); endrule
endmodule
// absent: mkEmptyString.v ""
