// What the language leaves open can be anything, in the implementation and in the specification.
import FIFOF::*;
import RegFile::*;

interface Lookup; method Bit#(2) at(Bit#(2) x); endinterface

module mkSame(Lookup); method at(x) = x; endmodule
module mkLoose(Lookup); method at(x) = x == 3 ? ? : x; endmodule
module mkPatched(Lookup); method at(x) = x == 3 ? 0 : x; endmodule

interface Always; method Bool holds; endinterface
module mkAlways(Always); method holds = True; endmodule

// PROVED: mkPatched mkLoose
// PROVED: mkPatched mkLoose --relation mkAlways
// BOUNDED(2): mkPatched mkLoose --depth 2
// REFUTED: mkLoose mkSame
// match: `at\(3\)` returns 0
// REFUTED: mkLoose mkSame --relation mkAlways

module mkDividing(Lookup); method at(x) = 0 / x; endmodule
module mkZero(Lookup); method at(x) = 0; endmodule
module mkOnes(Lookup); method at(x) = x == 0 ? 3 : 0; endmodule

// PROVED: mkZero mkDividing
// REFUTED: mkDividing mkOnes
// REFUTED: mkDividing mkOnes --depth 1

module mkShort(Lookup);
   RegFile#(Bit#(2), Bit#(2)) file <- mkRegFile(0, 2);
   method at(x) = file.sub(x);
endmodule
module mkFull(Lookup);
   RegFile#(Bit#(2), Bit#(2)) file <- mkRegFileFull;
   method at(x) = file.sub(x);
endmodule

// A word inside a memory keeps its first value, and one outside does not.
// PROVED: mkSame mkFull
// PROVED: mkFull mkShort
// REFUTED: mkShort mkFull
// match: in 2 steps
// REFUTED: mkShort mkFull --depth 3
// match: in 2 steps

module mkUnreset(Lookup); Reg#(Bit#(2)) r <- mkRegU; method at(x) = r; endmodule

// PROVED: mkZero mkUnreset
// REFUTED: mkUnreset mkZero
// match: starts at zero, except:\n  r = 1
// BOUNDED(3): mkZero mkUnreset --depth 3

module mkEmptyHead(Lookup); FIFOF#(Bit#(2)) q <- mkUGFIFOF; method at(x) = q.first; endmodule

// REFUTED: mkEmptyHead mkUnreset

module mkDice(Empty); rule roll; let n <- $random; $display("%0d", pack(n)[0]); endrule endmodule
module mkLoaded(Empty); rule roll; $display("%0d", 1'b1); endrule endmodule

// REFUTED: mkDice mkLoaded --depth 1
// match: prints "0\\n"
// PROVED: mkLoaded mkDice --relation mkAlways

interface Coin; method Action toss; method ActionValue#(Bool) look; endinterface

module mkLate(Coin);
   Reg#(Bool) tossed <- mkReg(False);
   method Action toss if (!tossed); tossed <= True; endmethod
   method ActionValue#(Bool) look if (tossed); tossed <= False; return ?; endmethod
endmodule

module mkEarly(Coin);
   Reg#(Maybe#(Bool)) side <- mkReg(tagged Invalid);
   method Action toss if (!isValid(side)); side <= tagged Valid (?); endmethod
   method ActionValue#(Bool) look if (isValid(side));
      side <= tagged Invalid;
      return validValue(side);
   endmethod
endmodule

// PROVED: mkEarly mkLate
// NO-SIMULATION: mkLate mkEarly
// match: is stuck with:\n  side = tagged Valid (True|False)
// BOUNDED(4): mkLate mkEarly --depth 4

// Undefined bits that nothing looks at cost nothing, however wide.
module mkWide(Empty);
   FIFOF#(Maybe#(Bit#(64))) q <- mkFIFOF;
   Reg#(Bit#(64)) spare <- mkRegU;
   Reg#(Bit#(64)) copy <- mkRegU;
   rule put; q.enq(tagged Invalid); copy <= spare + 1; endrule
   rule take (!isValid(q.first)); q.deq; $display("%0d", 1'b1); endrule
endmodule

// PROVED: mkWide mkLoaded

module mkIdle(Empty); endmodule
module mkMaybeEnq(Empty); FIFOF#(Bool) q <- mkFIFOF1; rule put; if (?) q.enq(True); endrule endmodule
module mkOneArm(Empty);
   rule roll; if (?) $write("0"); else $write("1"); $display; endrule
endmodule

// One undefined condition decides both arms, and what they need to be ready.
// PROVED: mkMaybeEnq mkIdle
// PROVED: mkOneArm mkDice
// PROVED: mkDice mkOneArm
