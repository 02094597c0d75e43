// Queues that tell whether they are full or empty.
//
// The methods of a "UG" queue have no implicit conditions. A "G" queue is told which of its two
// sides is unguarded. A full "L" queue can be dequeued and then enqueued in one cycle.
package FIFOF;

import FIFOF_::*;

export FIFOF(..);
export mkFIFOF, mkUGFIFOF, mkGFIFOF;
export mkFIFOF1, mkUGFIFOF1, mkGFIFOF1;
export mkSizedFIFOF, mkUGSizedFIFOF, mkGSizedFIFOF;
export mkDepthParamFIFOF, mkUGDepthParamFIFOF, mkGDepthParamFIFOF;
export mkLFIFOF, mkUGLFIFOF, mkGLFIFOF;
export mkLSizedFIFOF, mkUGLSizedFIFOF, mkGLSizedFIFOF;
export mkDepthParamLFIFOF, mkUGDepthParamLFIFOF, mkGDepthParamLFIFOF;

interface FIFOF#(type a);
   method Action enq(a _1);
   method Action deq();
   method a first();
   method Bool notFull();
   method Bool notEmpty();
   method Action clear();
endinterface

instance FShow#(FIFOF#(a)) provisos (FShow#(a));
   function fshow(f) =
      f.notEmpty ? fshow(f.first) + (f.notFull ? $format("") : $format(" FULL")) : $format("EMPTY");
endinstance

// If unordered, notFull and notEmpty serve as the guards that are missing, and so order no rules.
function m#(FIFOF#(a)) guard(Bool ugenq, Bool ugdeq, Bool unordered, Module#(FIFOF_#(a)) queue)
   provisos (IsModule#(m, c));
   function FIFOF#(a) view(FIFOF_#(a) q) =
      interface FIFOF;
         method enq(x) if (ugenq || q.i_notFull) = q.enq(x);
         method deq if (ugdeq || q.i_notEmpty) = q.deq;
         method first if (ugdeq || q.i_notEmpty) = q.first;
         method notFull = unordered ? q.i_notFull : q.notFull;
         method notEmpty = unordered ? q.i_notEmpty : q.notEmpty;
         method clear = q.clear;
      endinterface;
   return liftModule(liftM(view, queue));
endfunction

function m#(FIFOF#(a)) mkGFIFOF(Bool ugenq, Bool ugdeq) provisos (IsModule#(m, c), Bits#(a, n)) =
   guard(ugenq, ugdeq, ugenq || ugdeq, mkQueue(2, !(ugenq || ugdeq)));

function m#(FIFOF#(a)) mkFIFOF() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGFIFOF(False, False);

function m#(FIFOF#(a)) mkUGFIFOF() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGFIFOF(True, True);

function m#(FIFOF#(a)) mkGFIFOF1(Bool ugenq, Bool ugdeq) provisos (IsModule#(m, c), Bits#(a, n)) =
   guard(ugenq, ugdeq, ugenq || ugdeq, mkQueue(1, !(ugenq || ugdeq)));

function m#(FIFOF#(a)) mkFIFOF1() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGFIFOF1(False, False);

function m#(FIFOF#(a)) mkUGFIFOF1() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGFIFOF1(True, True);

function m#(FIFOF#(a)) mkGSizedFIFOF(Bool ugenq, Bool ugdeq, Integer depth)
   provisos (IsModule#(m, c), Bits#(a, n)) =
   guard(ugenq, ugdeq, ugenq || ugdeq, mkQueue(depth, !(ugenq || ugdeq)));

function m#(FIFOF#(a)) mkSizedFIFOF(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGSizedFIFOF(False, False, depth);

function m#(FIFOF#(a)) mkUGSizedFIFOF(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGSizedFIFOF(True, True, depth);

function m#(FIFOF#(a)) mkGDepthParamFIFOF(Bool ugenq, Bool ugdeq, UInt#(32) depth)
   provisos (IsModule#(m, c), Bits#(a, n)) =
   guard(ugenq, ugdeq, ugenq || ugdeq, mkParameterQueue(depth, !(ugenq || ugdeq)));

function m#(FIFOF#(a)) mkDepthParamFIFOF(UInt#(32) depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGDepthParamFIFOF(False, False, depth);

function m#(FIFOF#(a)) mkUGDepthParamFIFOF(UInt#(32) depth)
   provisos (IsModule#(m, c), Bits#(a, n)) = mkGDepthParamFIFOF(True, True, depth);

function m#(FIFOF#(a)) mkGLFIFOF(Bool ugenq, Bool ugdeq) provisos (IsModule#(m, c), Bits#(a, n)) =
   guard(ugenq, ugdeq, False, mkLoopyQueue(1));

function m#(FIFOF#(a)) mkLFIFOF() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGLFIFOF(False, False);

function m#(FIFOF#(a)) mkUGLFIFOF() provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGLFIFOF(True, True);

function m#(FIFOF#(a)) mkGLSizedFIFOF(Bool ugenq, Bool ugdeq, Integer depth)
   provisos (IsModule#(m, c), Bits#(a, n)) = guard(ugenq, ugdeq, False, mkLoopyQueue(depth));

function m#(FIFOF#(a)) mkLSizedFIFOF(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGLSizedFIFOF(False, False, depth);

function m#(FIFOF#(a)) mkUGLSizedFIFOF(Integer depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGLSizedFIFOF(True, True, depth);

function m#(FIFOF#(a)) mkGDepthParamLFIFOF(Bool ugenq, Bool ugdeq, UInt#(32) depth)
   provisos (IsModule#(m, c), Bits#(a, n)) = guard(ugenq, ugdeq, False,
         mkParameterLoopyQueue(depth));

function m#(FIFOF#(a)) mkDepthParamLFIFOF(UInt#(32) depth) provisos (IsModule#(m, c), Bits#(a, n)) =
   mkGDepthParamLFIFOF(False, False, depth);

function m#(FIFOF#(a)) mkUGDepthParamLFIFOF(UInt#(32) depth)
   provisos (IsModule#(m, c), Bits#(a, n)) = mkGDepthParamLFIFOF(True, True, depth);

endpackage
