// Linear feedback shift registers: cheap pseudo-random numbers.
package LFSR;

export LFSR(..);
export mkFeedLFSR, mkPolyLFSR, mkLFSR_4, mkLFSR_8, mkLFSR_16, mkLFSR_32, mkRCounter;

interface LFSR#(type a);
   method Action seed(a _1);
   method a value();
   method Action next();
endinterface

module stepping#(Bit#(n) first, function Bit#(n) step(Bit#(n) x))(LFSR#(Bit#(n)));
   Reg#(Bit#(n)) r <- mkReg(first);

   method Action seed(Bit#(n) x) = r._write(x);
   method Bit#(n) value = r;
   method Action next = r._write(step(r));
endmodule

// Shifts right, and flips the bits of the mask when a one drops out.
function m#(LFSR#(Bit#(n))) mkFeedLFSR(Bit#(n) mask) provisos (IsModule#(m, c));
   function Bit#(n) step(Bit#(n) x) = lsb(x) == 1 ? (x >> 1) ^ mask : x >> 1;
   return stepping(1, step);
endfunction

// The taps are the positions of the ones in the mask.
function m#(LFSR#(Bit#(n))) mkPolyLFSR(List#(Integer) taps) provisos (IsModule#(m, c));
   function Bit#(n) withTap(Integer tap, Bit#(n) mask) = mask | (1 << tap);
   return mkFeedLFSR(primArrayFoldr(withTap, 0, primListToArray(taps)));
endfunction

function m#(LFSR#(Bit#(4))) mkLFSR_4() provisos (IsModule#(m, c)) = mkFeedLFSR('h9);
function m#(LFSR#(Bit#(8))) mkLFSR_8() provisos (IsModule#(m, c)) = mkFeedLFSR('h8E);
function m#(LFSR#(Bit#(16))) mkLFSR_16() provisos (IsModule#(m, c)) = mkFeedLFSR('h8016);
function m#(LFSR#(Bit#(32))) mkLFSR_32() provisos (IsModule#(m, c)) = mkFeedLFSR('h80000057);

// Counts up instead, for debugging.
function m#(LFSR#(Bit#(n))) mkRCounter(Bit#(n) first) provisos (IsModule#(m, c)) =
   stepping(first, \+ (1));

endpackage
