// Turns a request that may be repeated into one pulse, and remembers it until it is acknowledged.
package EdgeDetect;

export RequestDetect(..), mkRequestDetect;

interface RequestDetect;
   method Action send();
   method Bool pulse();
   method Bool pending();
   method Action ack();
endinterface

module mkRequestDetect(RequestDetect);
   Reg#(Bool) waiting <- mkReg(False);
   PulseWire sent <- mkPulseWire;
   PulseWire acknowledged <- mkPulseWire;
   PulseWire fresh <- mkPulseWire;

   (* fire_when_enabled, no_implicit_conditions *)
   rule advance;
      waiting <= waiting ? !acknowledged : sent;
      if (sent && !waiting) fresh.send;
   endrule

   method send = sent.send;
   method pulse = fresh;
   method pending = waiting;
   method ack = acknowledged.send;
endmodule

endpackage
