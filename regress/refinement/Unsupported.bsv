// What has no meaning when rules are taken one at a time.
import BRAMCore::*;
import Clocks::*;
import ConfigReg::*;
import Counter::*;
import RegFile::*;

module mkIdle(Empty); endmodule

module mkWired(Empty); PulseWire pulse <- mkPulseWire; rule go; pulse.send; endrule endmodule
// UNSUPPORTED: mkWired mkIdle
// match: X1002.*`pulse` of `mkWired`, which is a wire
// UNSUPPORTED: mkIdle mkWired

module mkConfigured(Empty); Reg#(Bool) mode <- mkConfigReg(False); endmodule
// UNSUPPORTED: mkConfigured mkIdle
// match: `mode` of `mkConfigured`, which is a ConfigReg

module mkUnordered(Empty); RegFile#(Bool, Bool) file <- mkRegFileWCF(False, True); endmodule
// UNSUPPORTED: mkUnordered mkIdle
// match: `file`

module mkBlock(Empty); BRAM_PORT#(Bool, Bool) ram <- mkBRAMCore1(2, False); endmodule
// UNSUPPORTED: mkBlock mkIdle
// match: `ram`

module mkTwoClocks(Empty);
   Clock slow <- mkAbsoluteClock(0, 20);
   Reg#(Bool) far <- mkRegU(clocked_by slow);
endmodule
// UNSUPPORTED: mkTwoClocks mkIdle
// match: `slow`

import "BVI" Opaque = module mkOpaque(Empty); endmodule
module mkImporting(Empty); Empty box <- mkOpaque; endmodule
// UNSUPPORTED: mkImporting mkIdle
// match: `box`.*imported Verilog module `Opaque`

module mkTimed(Empty); rule go; let now <- $time; $display(now); endrule endmodule
// UNSUPPORTED: mkTimed mkIdle
// match: `\$time`

module mkOpen#(Bool input1)(Empty); endmodule
// UNSUPPORTED: mkOpen mkIdle
// match: the argument `input1`

module mkTwice(Empty);
   Reg#(UInt#(2)) r <- mkReg(0);
   rule go; if (r < 2) r <= 1; if (r > 0) r <= 2; endrule
endmodule
// UNSUPPORTED: mkTwice mkIdle
// match: X1003.*rule `go` of `mkTwice` can call both `r._write` and `r._write`

module mkStale(Empty);
   Counter#(2) n <- mkUnsafeCounter(0);
   rule go (n.value == 0); n.up; endrule
endmodule
// UNSUPPORTED: mkStale mkIdle
// match: `n` of `mkStale`, which is read in a way that can miss an earlier write

module mkCrossing(Empty);
   Clock same <- exposeCurrentClock;
   CrossingReg#(Bool) r <- mkNullCrossingReg(same, False);
   rule go (!r.crossed); r <= True; endrule
endmodule
// UNSUPPORTED: mkCrossing mkIdle

module mkCounting#(function Action other(Counter#(2) n))(Empty);
   Counter#(2) n <- mkCounter(0);
   rule one; n.up; endrule
   rule two; other(n); endrule
endmodule
function Action up(Counter#(2) n) = n.up;
function Action down(Counter#(2) n) = n.down;
function Action set(Counter#(2) n) = n.setC(2);
module mkUpTwice(Empty); let _c <- mkCounting(up); endmodule
module mkUpAndSet(Empty); let _c <- mkCounting(set); endmodule
module mkUpAndDown(Empty); let _c <- mkCounting(down); endmodule
// UNSUPPORTED: mkUpTwice mkIdle
// UNSUPPORTED: mkUpAndSet mkIdle
// PROVED: mkUpAndDown mkIdle
