// More writers than the conflict table of a forwarded register spells out.
(* synthesize, forward_writes *)
module mkLongSequence();
   Reg#(Bit#(16)) mixed <- mkReg(1);
   Reg#(Bit#(8)) cycle <- mkReg(0);

   function Bit#(16) mix(Bit#(16) value, Integer i) = (value ^ fromInteger(i)) * 3;
   function Bit#(16) inOrder(Bit#(16) value, Bit#(8) phase);
      for (Integer i = 0; i < 100; i = i + 1)
         if (phase[mod(i, 2)] == 0) value = mix(value, i);
      return value;
   endfunction

   Reg#(Bit#(16)) expected <- mkReg(1);
   rule predict; expected <= inOrder(expected, cycle); endrule
   for (Integer i = 0; i < 100; i = i + 1)
      rule step (cycle[mod(i, 2)] == 0); mixed <= mix(mixed, i); endrule
   rule compare;
      $display("%b %b", mixed == expected, mixed == 1);
      cycle <= cycle + 1;
      if (cycle == 2) $finish(0);
   endrule
endmodule
// prints: 1 0
// prints: 1 0
// prints: 1 0
