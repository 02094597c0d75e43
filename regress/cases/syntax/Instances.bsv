// Ways to instantiate, to give a module's result, and to write rules.
module mkCell#(Bool wide)(Reg#(int));
   if (wide) begin
      Reg#(int) store <- mkReg(100);
      return store;
   end
   else begin
      Reg#(int) store();
      mkReg#(1) the_store(store);
      return store;
   end
endmodule

function module#(Reg#(int)) constantCell(int n);
   return (module#(Reg#(int));
              method _read = n;
              method _write(x) = noAction;
           endmodule);
endfunction

(* synthesize *)
module mkInstances();
   Reg#(int) cells[3];
   for (Integer i = 0; i < 2; i = i + 1)
      cells[i] <- mkCell(i == 1);
   cells[2] <- constantCell(7);
   Reg#(int) chosen = cells[0];
   if (True) chosen = cells[1];

   Reg#(int) tick <- mkReg(0);
   addRules(rules
               for (Integer i = 0; i < 3; i = i + 1)
                  rule show (tick == fromInteger(i));
                     $display("%0d", cells[i]);
                  endrule
            endrules);

   rule late (tick > 2);
      rule write (tick == 3); chosen <= 5; endrule
      rule stop (tick == 4); $display("%0d", cells[1]); $finish(0); endrule
   endrule

   rule count; tick <= tick + 1; endrule
endmodule
// prints: 1
// prints: 100
// prints: 7
// prints: 5
// match: mkInstances.v cells_0_the_store
// match: mkInstances.v cells_1_store
