// Synchronous RAMs and pipelined multipliers that are used as if they were combinational. A result
// must go straight to a register; the compiler forwards it from the unit's output when it arrives.
package Pipelined;

export PipelinedRAM(..), PipelinedRAMConfig(..), PipelinedMul(..), PipelinedProduct;
export mkPipelinedRAM, mkPipelinedRAMSinglePort, mkPipelinedRAMLatency, mkPipelinedRAMLoad;
export mkPipelinedRAMWith, mkPipelinedMul;

// Has a word for every address. By default, a read gives what was there before the cycle.
// ram[a] stands for ram.sub(a), and ram[a] <= v for ram.upd(a, v).
interface PipelinedRAM#(type addr, type data);
   method Action upd(addr address, data value);
   method data sub(addr address);
endinterface

typedef struct {
   Integer latency;
   // Whether reads and writes share one port, and so conflict.
   Bool singlePort;
   // Whether a read comes after a write of the same cycle, by another rule, and sees it.
   Bool writeFirst;
   // The first contents, as for $readmemh or $readmemb; none if empty.
   String file;
   Bool binary;
} PipelinedRAMConfig;

instance DefaultValue#(PipelinedRAMConfig);
   defaultValue = PipelinedRAMConfig {
      latency: 1, singlePort: False, writeFirst: False, file: "", binary: False
   };
endinstance

// Gives as many low bits of the product as its operands have.
interface PipelinedMul#(type t);
   method t times(t x, t y);
endinterface

// The types whose product is that of their bits.
typeclass PipelinedProduct#(type t);
endtypeclass

instance PipelinedProduct#(Bit#(n));
endinstance

instance PipelinedProduct#(UInt#(n));
endinstance

instance PipelinedProduct#(Int#(n));
endinstance

// The scheduler replaces these methods with requests to the ports of the Verilog modules.
`define RAM_METHODS(order) \
   parameter addr_width = valueOf(aw); \
   parameter data_width = valueOf(dw); \
   parameter latency = settings.latency; \
   parameter write_first = (settings.writeFirst ? Integer'(1) : 0); \
   parameter file = settings.file; \
   parameter binary = (settings.binary ? Integer'(1) : 0); \
   default_clock clk(CLK, (* unused *) CLK_GATE); \
   default_reset no_reset; \
   method upd(WADDR, WDATA) enable(WE); \
   method RDATA sub(RADDR); \
   schedule sub CF sub; \
   schedule order; \
   schedule upd C upd;

import "BVI" PipelinedRAM =
module readFirst#(PipelinedRAMConfig settings)(PipelinedRAM#(addr, data))
   provisos (Bits#(addr, aw), Bits#(data, dw));
   `RAM_METHODS(sub SB upd)
endmodule

import "BVI" PipelinedRAM =
module onePort#(PipelinedRAMConfig settings)(PipelinedRAM#(addr, data))
   provisos (Bits#(addr, aw), Bits#(data, dw));
   `RAM_METHODS(sub C upd)
endmodule

import "BVI" PipelinedRAM =
module writeFirst#(PipelinedRAMConfig settings)(PipelinedRAM#(addr, data))
   provisos (Bits#(addr, aw), Bits#(data, dw));
   `RAM_METHODS(upd SBR sub)
endmodule

import "BVI" PipelinedMul =
module multiplier#(Integer cycles)(PipelinedMul#(t)) provisos (Bits#(t, n));
   parameter width = valueOf(n);
   parameter latency = cycles;
   default_clock clk(CLK, (* unused *) CLK_GATE);
   default_reset no_reset;
   method P times(A, B);
   schedule times CF times;
endmodule

function m#(a) checked(Integer latency, Integer narrowest, Module#(a) unit)
   provisos (IsModule#(m, c));
   if (latency < 1 || latency > 1024)
      return error("a pipelined unit needs a latency from 1 to 1024, not "
                   + integerToString(latency));
   else if (narrowest == 0)
      return error("the addresses and data of a pipelined unit need at least one bit");
   else
      return liftModule(unit);
endfunction

function m#(PipelinedRAM#(addr, data)) mkPipelinedRAMWith(PipelinedRAMConfig settings)
   provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw)) =
   valueOf(aw) > 30
      ? error("a PipelinedRAM has a word for every address, so addresses cannot exceed 30 bits")
      : checked(settings.latency, min(valueOf(aw), valueOf(dw)),
                settings.singlePort ? onePort(settings)
                   : settings.writeFirst ? writeFirst(settings) : readFirst(settings));

// One read port and one write port, with latency 1.
function m#(PipelinedRAM#(addr, data)) mkPipelinedRAM()
   provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw)) =
   mkPipelinedRAMWith(defaultValue);

function m#(PipelinedRAM#(addr, data)) mkPipelinedRAMSinglePort()
   provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw));
   PipelinedRAMConfig settings = defaultValue;
   settings.singlePort = True;
   return mkPipelinedRAMWith(settings);
endfunction

function m#(PipelinedRAM#(addr, data)) mkPipelinedRAMLatency(Integer latency)
   provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw));
   PipelinedRAMConfig settings = defaultValue;
   settings.latency = latency;
   return mkPipelinedRAMWith(settings);
endfunction

// The file holds hexadecimal words.
function m#(PipelinedRAM#(addr, data)) mkPipelinedRAMLoad(String file)
   provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw));
   PipelinedRAMConfig settings = defaultValue;
   settings.file = file;
   return mkPipelinedRAMWith(settings);
endfunction

function m#(PipelinedMul#(t)) mkPipelinedMul(Integer latency)
   provisos (IsModule#(m, c), Bits#(t, n), PipelinedProduct#(t)) =
   checked(latency, valueOf(n), multiplier(latency));

// As with an array, a write at a run-time index that is too large has no effect.
instance PrimSelectable#(PipelinedRAM#(addr, data), Reg#(data)) provisos (Bits#(addr, aw));
   function Reg#(data) primSelectFn(Position__ at, PipelinedRAM#(addr, data) ram, ix index)
      provisos (PrimIndex#(ix, dx));
      let bits = toDynamicIndex(index);
      addr address = unpack(primBitSlice(bits, 0));
      Bit#(dx) excess = primBitSlice(bits, valueOf(aw));
      Reg#(data) word =
         interface Reg;
            method _read = ram.sub(address);
            method _write(value) = excess == 0 ? ram.upd(address, value) : noAction;
         endinterface;
      return isStaticIndex(index)
         ? primInRange(at, toStaticIndex(index), 2 ** valueOf(aw), asReg(word))
         : asReg(word);
   endfunction
endinstance

endpackage
