// A serial port: one start bit, eight data bits (lowest first), no parity and one stop bit.
package Uart;

import FIFOF::*;
import GetPut::*;

(* always_ready, always_enabled *)
interface SerialPins;
   method Bit#(1) tx;
   (* prefix = "" *)
   method Action rx((* port = "rx" *) Bit#(1) level);
endinterface

interface Uart;
   interface Put#(Bit#(8)) transmit;
   interface Get#(Bit#(8)) receive;
   (* prefix = "" *)
   interface SerialPins pins;
endinterface

// A received byte is dropped if its stop bit is wrong, or if two bytes are already waiting.
module mkUartWithDivisor#(Integer cyclesPerBit)(Uart);
   UInt#(16) wholeBit = fromInteger(cyclesPerBit - 1);
   UInt#(16) halfBit = fromInteger(div(cyclesPerBit, 2) - 1);

   FIFOF#(Bit#(8)) outgoing <- mkFIFOF;
   Reg#(Bit#(9)) txFrame <- mkReg('1);
   Reg#(UInt#(4)) txBitsLeft <- mkReg(0);
   Reg#(UInt#(16)) txWait <- mkRegU;

   FIFOF#(Bit#(8)) incoming <- mkFIFOF;
   // The pin changes at any time, so it passes through two flip-flops before it is used.
   Reg#(Bit#(1)) rxPin <- mkReg(1);
   Reg#(Bit#(1)) rxLevel <- mkReg(1);
   Reg#(Bit#(8)) rxByte <- mkRegU;
   Reg#(UInt#(4)) rxBitsLeft <- mkReg(0);
   Reg#(UInt#(16)) rxWait <- mkRegU;

   rule beginFrame (txBitsLeft == 0);
      txFrame <= {outgoing.first, 1'b0};
      outgoing.deq;
      txBitsLeft <= 10;
      txWait <= wholeBit;
   endrule

   rule sendBit (txBitsLeft != 0);
      txWait <= txWait == 0 ? wholeBit : txWait - 1;
      if (txWait == 0) begin
         txFrame <= {1'b1, txFrame[8:1]};
         txBitsLeft <= txBitsLeft - 1;
      end
   endrule

   // Waiting half a bit puts every later sample in the middle of its bit.
   rule findStartBit (rxBitsLeft == 0 && rxLevel == 0);
      rxBitsLeft <= 10;
      rxWait <= halfBit;
   endrule

   rule sampleBit (rxBitsLeft != 0);
      rxWait <= rxWait == 0 ? wholeBit : rxWait - 1;
      if (rxWait == 0) begin
         Bool glitch = rxBitsLeft == 10 && rxLevel == 1;
         rxBitsLeft <= glitch ? 0 : rxBitsLeft - 1;
         rxByte <= {rxLevel, rxByte[7:1]};
         if (rxBitsLeft == 1 && rxLevel == 1 && incoming.notFull) incoming.enq(rxByte);
      end
   endrule

   interface transmit = toPut(outgoing);
   interface receive = toGet(incoming);

   interface SerialPins pins;
      method Bit#(1) tx = txFrame[0];
      method Action rx(Bit#(1) level);
         rxPin <= level;
         rxLevel <= rxPin;
      endmethod
   endinterface
endmodule

// 115,200 baud from a 12 MHz clock.
(* synthesize *)
module mkUart(Uart);
   let _uart <- mkUartWithDivisor(104);
   return _uart;
endmodule

endpackage
