// Designs whose Verilog does what their rules do.
import BRAMCore::*;
import Counter::*;
import FIFOF::*;
import Pipelined::*;
import Randomizable::*;
import RegFile::*;

//// Settles
// The run ends by itself once nothing can change.
module mkSettles();
   Reg#(UInt#(2)) n <- mkReg(0);
   rule step (n < 2); $display(n); n <= n + 1; endrule
   rule late (n == 3); n <= 0; endrule
endmodule
// prints: 0
// prints: 1
// match: log validated 3 cycles and 2 firings with no difference; never fired: late

//// Unspecified
// The compiler stores the other writer's payload with Invalid, as it may.
module mkUnspecified();
   Reg#(UInt#(8)) n <- mkReg(0);
   Reg#(Maybe#(UInt#(8))) held <- mkReg(tagged Invalid);
   Reg#(UInt#(8)) quotient <- mkRegU;
   rule fill (n % 2 == 0); held <= tagged Valid n; endrule
   rule empty (n % 2 == 1); held <= tagged Invalid; endrule
   rule divide; quotient <= 100 / (n % 4); endrule
   rule count; n <= n + 1; endrule
endmodule
// flags: --cycles 9
// match: log validated 9 cycles and 27 firings with no difference\n

//// Methods
// A top module's methods are called at random, and their results compared.
interface Store;
   method Action put(Bit#(2) at, Int#(8) value);
   method ActionValue#(Int#(8)) take;
   method Int#(8) peek(Bit#(2) at);
endinterface

module mkMethods(Store);
   RegFile#(Bit#(2), Int#(8)) words <- mkRegFileFull;
   FIFOF#(Bit#(2)) changed <- mkSizedFIFOF(3);
   method Action put(Bit#(2) at, Int#(8) value); words.upd(at, value); changed.enq(at); endmethod
   method ActionValue#(Int#(8)) take; changed.deq; return words.sub(changed.first); endmethod
   method peek = words.sub;
endmodule
// flags: --seed 5
// match: log validated 1000 cycles and \d+ firings with no difference\n

//// Files
// Each task with an effect runs once, although two models see it.
module mkFiles();
   RegFile#(UInt#(2), UInt#(8)) squares <- mkRegFileFullLoad("squares.hex");
   Reg#(File) log <- mkRegU;
   Reg#(UInt#(3)) n <- mkReg(0);
   rule open (n == 0); let file <- $fopen("log.txt", "w"); log <= file; n <= 1; endrule
   rule write (n > 0 && n < 4);
      let now <- $stime;
      $fwrite(log, "%0d@%0d ", squares.sub(truncate(n)), now);
      n <= n + 1;
   endrule
   rule close (n == 4); $fclose(log); $finish(0); endrule
endmodule
// match: log.txt ^1@15 4@25 9@35 $

//// Library
// State that is defined cycle by cycle, or drawn at random.
module mkLibrary();
   BRAM_DUAL_PORT#(Bit#(2), Bit#(8)) ram <- mkBRAMCore2(4, True);
   Randomize#(Bit#(8)) dice <- mkGenericRandomizer;
   Counter#(8) total <- mkCounter(0);
   Reg#(Bit#(2)) n <- mkReg(0);
   rule start (n == 0); dice.cntrl.init; endrule
   rule store; let drawn <- dice.next; ram.a.put(True, n, drawn); endrule
   rule fetch; ram.b.put(False, n + 2, 0); total.inc(ram.b.read); endrule
   rule restart (n == 3); total.setC(1); endrule
   rule count; n <= n + 1; endrule
endmodule
// flags: --cycles 20
// match: log validated 20 cycles and \d+ firings with no difference\n

//// Packed
// Both RAMs lie in one, and each is found there.
(* bind = "narrow, wide" *)
module mkPacked();
   PipelinedRAM#(UInt#(1), UInt#(6)) narrow <- mkPipelinedRAMLatency(2);
   PipelinedRAM#(UInt#(2), UInt#(8)) wide <- mkPipelinedRAMLatency(2);
   Reg#(UInt#(6)) low <- mkReg(0);
   Reg#(UInt#(8)) high <- mkReg(0);
   Reg#(UInt#(8)) n <- mkReg(0);
   rule even (n % 2 == 0); narrow[n / 2 % 2] <= truncate(n); high <= wide[n / 2 % 4]; endrule
   rule odd (n % 2 == 1); wide[n / 2 % 4] <= n; low <= narrow[n / 2 % 2]; endrule
   rule count; n <= n + 1; endrule
endmodule
// flags: --cycles 20
// match: log validated 20 cycles and 40 firings with no difference\n

//// Unguarded
// No order of the two rules lets `drain` miss what `fill` has enqueued before it.
(* execution_order = "fill, drain" *)
module mkUnguarded();
   FIFOF#(UInt#(4)) queue <- mkUGFIFOF;
   Reg#(UInt#(4)) seen <- mkReg(0);
   Reg#(Bool) started <- mkReg(False);
   rule fill (!started); queue.enq(seen + 1); started <= True; endrule
   rule drain; seen <= queue.first; endrule
endmodule
// match: log 1 cycle relied on simultaneous calls

//// StaleReady
// `look` only waits for the child, so the schedule does not put it before `take`.
interface Slot;
   method Bit#(4) value;
   method Action take;
endinterface

(* synthesize *)
module mkSlot(Slot);
   Reg#(Bool) full <- mkReg(True);
   method Bit#(4) value if (full) = 3;
   method Action take if (full); full <= False; endmethod
endmodule

module mkStaleReady();
   Slot slot <- mkSlot;
   Reg#(Bit#(4)) r <- mkReg(1);
   rule take; $display(r); slot.take; endrule
   rule look; r <= slot.value & 0; endrule
endmodule
// prints:  1
// match: log 1 cycle relied on simultaneous calls
