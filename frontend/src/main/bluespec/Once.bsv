// An action that can be done once, until it is cleared.
package Once;

export Once(..), mkOnce;

interface Once;
   method Action start();
   method Action clear();
endinterface

module mkOnce#(Action body)(Once);
   Reg#(Bool) onceReady <- mkReg(True);

   method start if (onceReady) = primActionJoin(onceReady._write(False), body);
   method clear = onceReady._write(True);
endmodule

endpackage
