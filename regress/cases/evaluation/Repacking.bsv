// Moving a union from one register to another needs no logic.
typedef union tagged {
   void Idle;
   Bit#(2) Short;
   Maybe#(Bit#(6)) Long;
} Packet deriving (Bits);

(* synthesize *)
module mkRepacking(Reg#(Packet));
   Reg#(Packet) held <- mkRegU;
   return asReg(held);
endmodule
// match: mkRepacking.v _read = held;
