// The memories that are servers: SRAM wrappers and Memory's connection to a RegFile.
import Bench::*;
import ClientServer::*;
import Connectable::*;
import DPSRAM::*;
import DummyDriver::*;
import FIFO::*;
import GetPut::*;
import Memory::*;
import Once::*;
import RegFile::*;
import SPSRAM::*;
import STRAM::*;
import SyncSRAM::*;
import TRAM::*;
import TieOff::*;

(* synthesize *)
module mkMemories();
   Log log <- mkLog(10);

   TRAM#(Bit#(2), Bit#(3), Bit#(8)) tagging <- mkWrapSTRAM(mkSPSRAM(8));
   Once store <- mkOnce(tagging.request.put(tagged Write tuple2(5, 'h42)));
   rule write (log.cycle < 2); store.start; endrule
   rule read (log.cycle == 2); tagging.request.put(tagged Read tuple2(3, 5)); endrule
   rule answer;
      match {.label, .word} <- tagging.response.get;
      log.at($format("tag %0d word %h", label, word));
   endrule

   Tuple2#(SyncSRAMS#(1, 2, 4), SyncSRAMS#(1, 2, 4)) dual <- mkDPSRAM(4);
   function SyncSRAMrequest#(1, 2, 4) pins(Bit#(1) we, Bool enabled) =
      SyncSRAMrequest { addr: 2, wdata: 9, we: we, ena: pack(enabled) };
   rule drive;
      tpl_1(dual).request.put(pins(1, log.cycle == 0));
      tpl_2(dual).request.put(pins(0, log.cycle == 1));
   endrule
   rule sample (log.cycle == 2);
      Bit#(4) word <- tpl_2(dual).response.get;
      log.at($format("other port %0d", word));
   endrule

   FIFO#(MemoryRequest#(8, 16)) requests <- mkFIFO;
   RegFile#(Bit#(2), Bit#(16)) words <- mkRegFileFull;
   function Action report(MemoryResponse#(16) response) = log.at(fshow(response));
   MemoryClient#(8, 16) client = toGPClient(requests, report);
   mkConnection(client, words);
   rule access (log.cycle < 3);
      requests.enq(MemoryRequest { write: log.cycle < 2, byteen: log.cycle == 0 ? 3 : 2, address: 1,
                                   data: log.cycle == 0 ? 'h1234 : 'hABCD });
   endrule

   MemoryClient#(8, 16) silent <- mkStub;
   mkTieOff(silent);  // warning: G0023
endmodule
// prints: 2 other port 9
// prints: 4 MemoryResponse { data: 'hab34 }
// prints: 6 tag 3 word 42
