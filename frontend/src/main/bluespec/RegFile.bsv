// Memories with five read ports and one write port. The "WCF" ones may be read after they are
// written in a cycle, and give the old contents. The "Load" ones start with those of a file.
package RegFile;

export RegFile(..);
export mkRegFile, mkRegFileFull, mkRegFileWCF;
export mkRegFileLoad, mkRegFileFullLoad, mkRegFileWCFLoad;
export mkRegFileLoadHex, mkRegFileFullLoadHex, mkRegFileWCFLoadHex;
export mkRegFileLoadBin, mkRegFileFullLoadBin, mkRegFileWCFLoadBin;

interface RegFile#(type index_t, type data_t);
   method Action upd(index_t _1, data_t _2);
   method data_t sub(index_t _1);
endinterface

typedef RegFile#(Bit#(aw), Bit#(dw)) Memory#(numeric type aw, numeric type dw);

// readWrite is how sub is scheduled against upd.
`define MEMORY_METHODS(readWrite) \
   parameter addr_width = valueOf(aw); \
   parameter data_width = valueOf(dw); \
   parameter lo = first; \
   parameter hi = last; \
   default_clock clk(CLK, (* unused *) CLK_GATE); \
   default_reset no_reset; \
   method upd(ADDR_IN, D_IN) enable(WE); \
   method D_OUT sub[5](ADDR); \
   schedule sub CF sub; \
   schedule sub readWrite upd; \
   schedule upd C upd;

import "BVI" RegFile =
module ordered#(Bit#(aw) first, Bit#(aw) last)(Memory#(aw, dw));
   `MEMORY_METHODS(SB)
endmodule

import "BVI" RegFile =
module unordered#(Bit#(aw) first, Bit#(aw) last)(Memory#(aw, dw));
   `MEMORY_METHODS(CF)
endmodule

import "BVI" RegFileLoad =
module orderedLoad#(String name, Integer isBinary, Bit#(aw) first, Bit#(aw) last)(Memory#(aw, dw));
   parameter file = name;
   `MEMORY_METHODS(SB)
   parameter binary = isBinary;
endmodule

import "BVI" RegFileLoad =
module unorderedLoad#(String name, Integer isBinary, Bit#(aw) first, Bit#(aw) last)
                     (Memory#(aw, dw));
   parameter file = name;
   `MEMORY_METHODS(CF)
   parameter binary = isBinary;
endmodule

// A memory of typed values. An index of no bits gets one, and data of no bits needs no memory.
function m#(RegFile#(i, d)) typed(
      function Module#(Memory#(TMax#(1, aw), dw)) mkMemory(Bit#(TMax#(1, aw)) x,
                                                           Bit#(TMax#(1, aw)) y),
      i first, i last)
   provisos (IsModule#(m, c), Bits#(i, aw), Bits#(d, dw));

   function Bit#(TMax#(1, aw)) address(i index) = primBitSlice(pack(index), 0);

   function RegFile#(i, d) view(Memory#(TMax#(1, aw), dw) memory) =
      interface RegFile;
         method upd(index, value) = memory.upd(address(index), pack(value));
         method sub(index) = unpack(memory.sub(address(index)));
      endinterface;

   RegFile#(i, d) nothing =
      interface RegFile;
         method upd(index, value) = noAction;
         method sub(index) = unpack(0);
      endinterface;

   Bool backward = pack(last) < pack(first);
   if (isStaticBool(backward) && backward)
      return error("the last index of a RegFile, " + bitToString(pack(last))
                   + ", is below the first, " + bitToString(pack(first)));
   else if (valueOf(dw) == 0)
      return \return (nothing);
   else
      return liftModule(liftM(view, mkMemory(address(first), address(last))));
endfunction

function m#(RegFile#(i, d)) mkRegFile(i first, i last)
   provisos (IsModule#(m, c), Bits#(i, aw), Bits#(d, dw)) = typed(ordered, first, last);

function m#(RegFile#(i, d)) mkRegFileWCF(i first, i last)
   provisos (IsModule#(m, c), Bits#(i, aw), Bits#(d, dw)) = typed(unordered, first, last);

function m#(RegFile#(i, d)) mkRegFileFull()
   provisos (IsModule#(m, c), Bits#(i, aw), Bits#(d, dw), Bounded#(i)) =
   mkRegFile(minBound, maxBound);

`define LOADED(ranged, full, free, isBinary) \
   function m#(RegFile#(i, d)) ranged(String name, i first, i last) \
      provisos (IsModule#(m, c), Bits#(i, aw), Bits#(d, dw)) = \
      typed(orderedLoad(name, isBinary), first, last); \
   function m#(RegFile#(i, d)) full(String name) \
      provisos (IsModule#(m, c), Bits#(i, aw), Bits#(d, dw), Bounded#(i)) = \
      ranged(name, minBound, maxBound); \
   function m#(RegFile#(i, d)) free(String name, i first, i last) \
      provisos (IsModule#(m, c), Bits#(i, aw), Bits#(d, dw)) = \
      typed(unorderedLoad(name, isBinary), first, last);

`LOADED(mkRegFileLoad, mkRegFileFullLoad, mkRegFileWCFLoad, 0)
`LOADED(mkRegFileLoadHex, mkRegFileFullLoadHex, mkRegFileWCFLoadHex, 0)
`LOADED(mkRegFileLoadBin, mkRegFileFullLoadBin, mkRegFileWCFLoadBin, 1)

endpackage
