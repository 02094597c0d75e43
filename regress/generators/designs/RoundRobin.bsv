// A round-robin arbiter with a one-hot token.
import Vector::*;

interface RoundRobin#(numeric type n);
   method ActionValue#(Vector#(n, Bool)) grant(Vector#(n, Bool) requests);
endinterface

module mkRoundRobin(RoundRobin#(n));
   Reg#(Bool) token[valueOf(n)];
   for (Integer i = 0; i < valueOf(n); i = i + 1)
      token[i] <- mkReg(i == 0);
   method ActionValue#(Vector#(n, Bool)) grant(Vector#(n, Bool) requests);
      Vector#(n, Bool) grants = replicate(False);
      Bool offered = False;
      for (Integer step = 0; step < 2 * valueOf(n); step = step + 1) begin
         Integer i = mod(step, valueOf(n));
         offered = offered || (step < valueOf(n) && token[step]);
         grants[i] = grants[i] || (offered && requests[i]);
         offered = offered && !requests[i];
      end
      for (Integer i = 0; i < valueOf(n); i = i + 1)
         token[i + 1 < valueOf(n) ? i + 1 : 0] <= grants[i];
      return grants;
   endmethod
endmodule
