// Registers, wires, counters, memories and arbiters, cycle by cycle.
import Arbiter::*;
import Arbitrate::*;
import BRAM::*;
import Bench::*;
import BypassReg::*;
import Cntrs::*;
import Counter::*;
import DReg::*;
import EdgeDetect::*;
import Gray::*;
import GrayCounter::*;
import LFSR::*;
import List::*;
import ListReg::*;
import Memory::*;
import Probe::*;
import RegFile::*;
import RegTwo::*;
import UniqueWrappers::*;
import Vector::*;

module mkRegisters#(Log log)(Empty);
   Reg#(UInt#(8)) ports[3] <- mkCReg(3, 1);
   Reg#(UInt#(4)) brief <- mkDReg(7);
   Wire#(UInt#(4)) guarded <- mkWire;
   Wire#(UInt#(4)) defaulted <- mkDWire(9);
   PulseWire either <- mkPulseWireOR;
   RegTwo#(UInt#(4)) contested <- mkRegTwo(0);
   WReg#(UInt#(4)) bypassed <- mkBypassReg(0);
   Reg#(List#(Bool)) flags <- mkListReg(List::cons(True, List::replicate(2, False)));
   RequestDetect detector <- mkRequestDetect;
   Probe#(UInt#(8)) watched <- mkProbe;

   rule third (log.cycle < 4);
      log.at($format("ports %0d wires %0d %0d %b", ports[2], defaulted, brief, either));
      watched <= ports[2];
   endrule
   rule second (log.cycle != 1); ports[1] <= ports[1] * 2; endrule
   rule first; ports[0] <= ports[0] + 1; endrule

   rule write (log.cycle == 1);
      guarded <= 1;
      defaulted <= 2;
      brief <= 3;
      either.send;
      contested.setA(4);
      bypassed.bypass(6);
   endrule
   rule pulse (log.cycle == 1 || log.cycle == 2);
      either.send;
      contested.setB(5);
      detector.send;
   endrule
   rule showGuarded; log.at($format("guarded %0d", guarded)); endrule
   rule showContested (log.cycle < 4);
      log.at($format("contested %0d flag %b", contested.get, flags[1]));
      flags <= List::rotateR(flags);
   endrule
   rule showBypassed (log.cycle < 4);
      log.at($format("bypassed %0d %b", bypassed, detector.pulse));
   endrule
endmodule

module mkCounters#(Log log)(Empty);
   Counter#(4) counter <- mkCounter(5);
   Count#(UInt#(4)) count <- mkCount(5);
   LFSR#(Bit#(4)) noise <- mkLFSR_4;
   Clock clock <- exposeCurrentClock;
   Reset reset <- exposeCurrentReset;
   GrayCounter#(3) gray <- mkGrayCounter(grayEncode(0), clock, reset);

   rule show (log.cycle < 6);
      log.at($format("counters %0d %0d %h %b %0d", counter.value, count, noise.value,
                     gray.sReadGray, gray.dReadBin));
      noise.next;
   endrule
   rule rebase (log.cycle == 2); counter.setC(1); count.update(1); endrule
   rule rise; counter.inc(3); count.incr(3); gray.incr; endrule
   rule fall (log.cycle == 1); counter.down; count.decr(1); endrule
   rule reload (log.cycle == 3); counter.setF(1); count <= 1; endrule
endmodule

module mkMemories#(Log log)(Empty);
   RegFile#(UInt#(8), UInt#(8)) words <- mkRegFile(1, 9);
   RegFile#(Bit#(0), UInt#(8)) single <- mkRegFileFull;
   BRAM_Configure cfg = defaultValue;
   cfg.latency = 2;
   BRAM2PortBE#(Bit#(2), Bit#(16), 2) block <- mkBRAM2ServerBE(cfg);
   function BRAMRequestBE#(Bit#(2), Bit#(16), 2) request(Bit#(2) enables, Bit#(16) word) =
      BRAMRequestBE { writeen: enables, responseOnWrite: False, address: 1, datain: word };

   rule write (log.cycle < 4);
      words.upd(log.cycle + 1, 10 * log.cycle);
      single.upd(0, log.cycle);
   endrule
   rule read (log.cycle == 2 || log.cycle == 3);
      log.at($format("files %0d %0d", words.sub(log.cycle), single.sub(0)));
   endrule
   rule fill (log.cycle == 0); block.portA.request.put(request(3, 'h1234)); endrule
   rule patch (log.cycle == 2); block.portA.request.put(request(1, 'hABCD)); endrule
   rule ask (log.cycle == 1 || log.cycle == 3); block.portB.request.put(request(0, 0)); endrule
   rule answer;
      Bit#(16) word <- block.portB.response.get;
      log.at($format("block %h %h", word, updateDataWithMask(word, 'hFFFF, 2'b10)));
   endrule
endmodule

module mkArbiters#(Log log)(Empty);
   Arbiter_IFC#(3) fair <- Arbiter::mkArbiter(False);
   Arbiter_IFC#(3) sticky <- mkStickyArbiter;
   Arbitrate#(2) rotating <- mkRoundRobin;
   Wrapper2#(UInt#(8), UInt#(8), UInt#(8)) shared <- mkUniqueWrapper2(\* );
   function Bool granted(ArbiterClient_IFC client) = client.grant;

   rule ask;
      for (Integer i = 0; i < 3; i = i + 1)
         if (i != 0 || log.cycle < 2) begin
            fair.clients[i].request;
            sticky.clients[i].request;
         end
      rotating.request(replicate(True));
   endrule
   rule show (log.cycle < 5);
      UInt#(8) square <- shared.func(log.cycle, log.cycle);
      log.at($format("grants %b %b %0d", map(granted, fair.clients), rotating.grant, square));
   endrule
   rule showSticky (log.cycle < 5);
      log.at($format("sticky %b", map(granted, sticky.clients)));
   endrule
endmodule

// match: mkState.v watched\$PROBE_VALID
(* synthesize *)
module mkState();
   Log log <- mkLog(7);
   mkRegisters(log);
   mkCounters(log);
   mkMemories(log);
   mkArbiters(log);
endmodule
