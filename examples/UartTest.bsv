// Joins mkUart's pins to each other, and checks that a message comes back.
package UartTest;

import GetPut::*;
import Uart::*;

(* synthesize *)
module mkUartTest(Empty);
   Bit#(8) text[5] = {'h47, 'h61, 'h76, 'h65, 'h6C};
   Uart uart <- mkUart;
   Reg#(UInt#(3)) sent <- mkReg(0);
   Reg#(UInt#(3)) received <- mkReg(0);

   rule loopBack;
      uart.pins.rx(uart.pins.tx);
   endrule

   rule send (sent < 5);
      uart.transmit.put(text[sent]);
      sent <= sent + 1;
   endrule

   rule check;
      let letter <- uart.receive.get;
      $display("received %c", letter);
      if (letter != text[received]) $fatal(0, "FAIL: expected %c", text[received]);
      received <= received + 1;
      if (received == 4) begin
         $display("PASS");
         $finish(0);
      end
   endrule
endmodule

endpackage
