// The Verilog queues under FIFO and FIFOF, with no implicit conditions.
package FIFOF_;

export FIFOF_(..), mkQueue, mkParameterQueue, mkLoopyQueue, mkParameterLoopyQueue;
export mkFIFOF_, mkFIFOF1_, mkSizedFIFOF_, mkDepthParamFIFOF_;
export mkLFIFOF_, mkLSizedFIFOF_, mkDepthParamLFIFOF_;

// The last two methods are for implicit conditions. They read the same ports as notFull and
// notEmpty, but order no rules: once a guarded enq or deq can fire, the other cannot stop it.
interface FIFOF_#(type a);
   method Action enq(a x);
   method Action deq();
   method a first();
   method Bool notFull();
   method Bool notEmpty();
   method Action clear();
   method Bool i_notFull();
   method Bool i_notEmpty();
endinterface

`define METHODS \
   default_clock clk(CLK, (* unused *) CLK_GATE); \
   default_reset rst(RST); \
   method enq(D_IN) enable(ENQ); \
   method deq() enable(DEQ); \
   method D_OUT first(); \
   method FULL_N notFull(); \
   method EMPTY_N notEmpty(); \
   method clear() enable(CLR); \
   method FULL_N i_notFull(); \
   method EMPTY_N i_notEmpty(); \
   schedule enq C enq; \
   schedule deq C deq; \
   schedule (enq, deq, clear) SBR clear; \
   schedule (first, notFull, notEmpty) SB clear; \
   schedule (i_notFull, i_notEmpty) CF clear; \
   schedule (first, notEmpty) SB deq; \
   schedule (notFull, notEmpty) SB enq;

// enq and deq are independent.
`define PLAIN \
   `METHODS \
   parameter guarded = pack(isGuarded); \
   schedule (first, notFull, notEmpty, i_notFull, i_notEmpty) \
         CF (first, notFull, notEmpty, i_notFull, i_notEmpty); \
   schedule (i_notFull, i_notEmpty) CF (enq, deq); \
   schedule (first, deq) CF enq; \
   schedule notFull SB deq;

// A full queue has room in a cycle in which deq is called, so enq comes after deq.
`define LOOPY \
   `METHODS \
   schedule (first, notEmpty, i_notEmpty) CF (first, notEmpty, i_notEmpty); \
   schedule (notFull, i_notFull) CF (notFull, i_notFull); \
   schedule (first, notEmpty, i_notEmpty) CF (notFull, i_notFull); \
   schedule i_notEmpty CF deq; \
   schedule i_notEmpty SB enq; \
   schedule i_notFull CF enq; \
   schedule deq SBR (enq, notFull, i_notFull); \
   schedule first CF enq; \
   path(DEQ, FULL_N);

import "BVI" FIFO1 = module one#(Bool isGuarded)(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter width = valueOf(n);
   `PLAIN
endmodule

import "BVI" FIFO2 = module two#(Bool isGuarded)(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter width = valueOf(n);
   `PLAIN
endmodule

import "BVI" SizedFIFO =
module sized#(UInt#(32) depth, Bool isGuarded)(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter p1width = valueOf(n);
   parameter p2depth = depth;
   `PLAIN
endmodule

import "BVI" FIFOL1 = module loopyOne(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter width = valueOf(n);
   `LOOPY
endmodule

import "BVI" FIFOL2 = module loopyTwo(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter width = valueOf(n);
   `LOOPY
endmodule

import "BVI" SizedFIFOL = module loopySized#(UInt#(32) depth)(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter p1width = valueOf(n);
   parameter p2depth = depth;
   `LOOPY
endmodule

// The same six for elements of no bits, which need no data ports.

import "BVI" FIFO10 = module emptyOne#(Bool isGuarded)(FIFOF_#(a)) provisos (Bits#(a, n));
   `PLAIN
endmodule

import "BVI" FIFO20 = module emptyTwo#(Bool isGuarded)(FIFOF_#(a)) provisos (Bits#(a, n));
   `PLAIN
endmodule

import "BVI" SizedFIFO0 =
module emptySized#(UInt#(32) depth, Bool isGuarded)(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter p1depth = depth;
   `PLAIN
endmodule

import "BVI" FIFOL10 = module emptyLoopyOne(FIFOF_#(a)) provisos (Bits#(a, n));
   `LOOPY
endmodule

import "BVI" FIFOL20 = module emptyLoopyTwo(FIFOF_#(a)) provisos (Bits#(a, n));
   `LOOPY
endmodule

import "BVI" SizedFIFOL0 =
module emptyLoopySized#(UInt#(32) depth)(FIFOF_#(a)) provisos (Bits#(a, n));
   parameter p1depth = depth;
   `LOOPY
endmodule

// The depth of these two may be a Verilog parameter.

function Module#(FIFOF_#(a)) mkParameterQueue(UInt#(32) depth, Bool isGuarded)
   provisos (Bits#(a, n)) =
   valueOf(n) == 0 ? emptySized(depth, isGuarded) : sized(depth, isGuarded);

function Module#(FIFOF_#(a)) mkParameterLoopyQueue(UInt#(32) depth) provisos (Bits#(a, n)) =
   valueOf(n) == 0 ? emptyLoopySized(depth) : loopySized(depth);

function q byDepth(Integer depth, q ofOne, q ofTwo, q ofMore);
   if (depth < 1)
      return error("a FIFO cannot have the depth " + integerToString(depth));
   else
      return depth == 1 ? ofOne : (depth == 2 ? ofTwo : ofMore);
endfunction

function Module#(FIFOF_#(a)) mkQueue(Integer depth, Bool isGuarded) provisos (Bits#(a, n)) =
   byDepth(depth,
           valueOf(n) == 0 ? emptyOne(isGuarded) : one(isGuarded),
           valueOf(n) == 0 ? emptyTwo(isGuarded) : two(isGuarded),
           mkParameterQueue(fromInteger(depth), isGuarded));

function Module#(FIFOF_#(a)) mkLoopyQueue(Integer depth) provisos (Bits#(a, n)) =
   byDepth(depth,
           valueOf(n) == 0 ? emptyLoopyOne : loopyOne,
           valueOf(n) == 0 ? emptyLoopyTwo : loopyTwo,
           mkParameterLoopyQueue(fromInteger(depth)));

// The same, in any module monad and under bsc's names.

`define ANY_MODULE provisos (IsModule#(m, c), Bits#(a, n))

function m#(FIFOF_#(a)) mkSizedFIFOF_(Integer depth, Bool isGuarded) `ANY_MODULE =
   liftModule(mkQueue(depth, isGuarded));

function m#(FIFOF_#(a)) mkDepthParamFIFOF_(UInt#(32) depth, Bool isGuarded) `ANY_MODULE =
   liftModule(mkParameterQueue(depth, isGuarded));

function m#(FIFOF_#(a)) mkDepthParamLFIFOF_(UInt#(32) depth) `ANY_MODULE =
   liftModule(mkParameterLoopyQueue(depth));

function m#(FIFOF_#(a)) mkLSizedFIFOF_(Integer depth) `ANY_MODULE = liftModule(mkLoopyQueue(depth));
function m#(FIFOF_#(a)) mkFIFOF_(Bool isGuarded) `ANY_MODULE = mkSizedFIFOF_(2, isGuarded);
function m#(FIFOF_#(a)) mkFIFOF1_(Bool isGuarded) `ANY_MODULE = mkSizedFIFOF_(1, isGuarded);
function m#(FIFOF_#(a)) mkLFIFOF_() `ANY_MODULE = mkLSizedFIFOF_(1);

endpackage
