// Cyclic redundancy checks that take a byte in each cycle.
package CRC;

interface CRC#(numeric type n);
   method Action add(Bit#(8) data);
   method Action clear();
   method Bit#(n) result();
   method ActionValue#(Bit#(n)) complete();  // result and clear at once
endinterface

function Bit#(n) reflect(Bool doIt, Bit#(n) data) = doIt ? reverseBits(data) : data;

// The polynomial is given without its highest term.
module mkCRC#(Bit#(n) polynomial, Bit#(n) initval, Bit#(n) finalXor, Bool reflectData,
              Bool reflectRemainder)(CRC#(n)) provisos (Add#(8, rest, n));
   Reg#(Bit#(n)) remainder <- mkReg(initval);
   Bit#(n) check = reflect(reflectRemainder, remainder) ^ finalXor;

   method Action add(Bit#(8) data);
      Bit#(n) next = remainder ^ {reflect(reflectData, data), 0};
      for (Integer i = 0; i < 8; i = i + 1)
         next = (next << 1) ^ (msb(next) == 1 ? polynomial : 0);
      remainder <= next;
   endmethod

   method Action clear();
      remainder <= initval;
   endmethod

   method result = check;

   method ActionValue#(Bit#(n)) complete();
      remainder <= initval;
      return check;
   endmethod
endmodule

function m#(CRC#(16)) mkCRC_CCITT() provisos (IsModule#(m, c)) =
   mkCRC('h1021, 'hFFFF, 0, False, False);

function m#(CRC#(16)) mkCRC16() provisos (IsModule#(m, c)) = mkCRC('h8005, 0, 0, True, True);

function m#(CRC#(32)) mkCRC32() provisos (IsModule#(m, c)) = mkCRC('h04C11DB7, '1, '1, True, True);

endpackage
