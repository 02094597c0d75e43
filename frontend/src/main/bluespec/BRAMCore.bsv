// Block RAMs with no flow control. What a put reads or writes can be read one cycle later, or two
// with an output register. The "BE" ones write only the enabled chunks of a word, the "Load" ones
// start with the contents of a file, and the "Sync" ones have a clock for each port.
package BRAMCore;

export BRAM_PORT(..), BRAM_DUAL_PORT(..), BRAM_PORT_BE(..), BRAM_DUAL_PORT_BE(..);
export mkBRAMCore1, mkBRAMCore1BE, mkBRAMCore1Load, mkBRAMCore1BELoad;
export mkBRAMCore2, mkBRAMCore2BE, mkBRAMCore2Load, mkBRAMCore2BELoad;
export mkSyncBRAMCore2, mkSyncBRAMCore2BE, mkSyncBRAMCore2Load, mkSyncBRAMCore2BELoad;

(* always_ready *)
interface BRAM_PORT#(type addr, type data);
   method Action put(Bool write, addr address, data datain);
   method data read();
endinterface

(* always_ready *)
interface BRAM_PORT_BE#(type addr, type data, numeric type n);
   method Action put(Bit#(n) writeen, addr address, data datain);
   method data read();
endinterface

interface BRAM_DUAL_PORT#(type addr, type data);
   interface BRAM_PORT#(addr, data) a;
   interface BRAM_PORT#(addr, data) b;
endinterface

interface BRAM_DUAL_PORT_BE#(type addr, type data, numeric type n);
   interface BRAM_PORT_BE#(addr, data, n) a;
   interface BRAM_PORT_BE#(addr, data, n) b;
endinterface

// The Verilog modules. Their addresses and words have at least one bit.

typedef Bit#(TMax#(1, width)) Padded#(numeric type width);
typedef BRAM_PORT_BE#(Padded#(aw), Padded#(dw), n)
   RawPort#(numeric type aw, numeric type dw, numeric type n);
typedef BRAM_DUAL_PORT_BE#(Padded#(aw), Padded#(dw), n)
   RawPorts#(numeric type aw, numeric type dw, numeric type n);

typedef struct {
   Integer size;  // zero for as many words as there are addresses
   Bool pipelined;
   Maybe#(String) file;
   Bool binary;
} Shape;

typedef struct {
   Clock clockA;
   Reset resetA;
   Clock clockB;
   Reset resetB;
} Domains;

`define SIZES \
   parameter PIPELINED = pack(shape.pipelined); \
   parameter ADDR_WIDTH = valueOf(aw); \
   parameter DATA_WIDTH = valueOf(dw); \
   parameter MEMSIZE = memorySize(shape.size, valueOf(aw));

`define CHUNKS \
   parameter CHUNKSIZE = div(valueOf(dw), valueOf(n)); \
   parameter WE_WIDTH = valueOf(n);

`define CONTENTS \
   parameter FILENAME = validValue(shape.file); \
   parameter BINARY = pack(shape.binary);

function Integer memorySize(Integer size, Integer addressWidth) =
   size > 2 ** addressWidth || size < 0
      ? error("addresses of " + integerToString(addressWidth) + " bits do not suit a BRAM of "
              + integerToString(size) + " words")
      : (size == 0 ? 2 ** addressWidth : size);

`define ONE_PORT(verilogName, name, options) \
   import "BVI" verilogName = \
   module name#(Shape shape)(BRAM_PORT_BE#(Bit#(aw), Bit#(dw), n)); \
      `SIZES \
      options \
      default_clock clk(CLK, (* unused *) CLK_GATE); \
      default_reset rst(); \
      method put(WE, ADDR, DI) enable(EN); \
      method DO read(); \
      schedule read CF (read, put); \
      schedule put C put; \
   endmodule

`define TWO_PORTS(verilogName, name, options) \
   import "BVI" verilogName = \
   module name#(Shape shape, Domains domains)(BRAM_DUAL_PORT_BE#(Bit#(aw), Bit#(dw), n)); \
      `SIZES \
      options \
      default_clock no_clock; \
      default_reset no_reset; \
      input_clock clkA(CLKA, (* unused *) CLKA_GATE) = domains.clockA; \
      input_clock clkB(CLKB, (* unused *) CLKB_GATE) = domains.clockB; \
      input_reset rstA() clocked_by(clkA) = domains.resetA; \
      input_reset rstB() clocked_by(clkB) = domains.resetB; \
      interface BRAM_PORT_BE a; \
         method put(WEA, ADDRA, DIA) enable(ENA) clocked_by(clkA) reset_by(rstA); \
         method DOA read() clocked_by(clkA) reset_by(rstA); \
      endinterface \
      interface BRAM_PORT_BE b; \
         method put(WEB, ADDRB, DIB) enable(ENB) clocked_by(clkB) reset_by(rstB); \
         method DOB read() clocked_by(clkB) reset_by(rstB); \
      endinterface \
      schedule (a.read, b.read) CF (a.read, b.read, a.put, b.put); \
      schedule a.put CF b.put; \
      schedule a.put C a.put; \
      schedule b.put C b.put; \
   endmodule

`define WHOLE
`ONE_PORT(BRAM1, one, `WHOLE)
`ONE_PORT(BRAM1Load, oneLoaded, `CONTENTS)
`ONE_PORT(BRAM1BE, oneChunked, `CHUNKS)
`ONE_PORT(BRAM1BELoad, oneChunkedLoaded, `CHUNKS `CONTENTS)
`TWO_PORTS(BRAM2, two, `WHOLE)
`TWO_PORTS(BRAM2Load, twoLoaded, `CONTENTS)
`TWO_PORTS(BRAM2BE, twoChunked, `CHUNKS)
`TWO_PORTS(BRAM2BELoad, twoChunkedLoaded, `CHUNKS `CONTENTS)

// Typed ports.

function BRAM_PORT_BE#(addr, data, n) typed(RawPort#(aw, dw, n) raw)
   provisos (Bits#(addr, aw), Bits#(data, dw)) =
   interface BRAM_PORT_BE;
      method put(enables, address, word) =
         raw.put(enables, primBitSlice(pack(address), 0), primBitSlice(pack(word), 0));
      method read = unpack(primBitSlice(raw.read, 0));
   endinterface;

function BRAM_PORT#(addr, data) whole(BRAM_PORT_BE#(addr, data, 1) port) =
   interface BRAM_PORT;
      method put(write, address, word) = port.put(pack(write), address, word);
      method read = port.read;
   endinterface;

function BRAM_DUAL_PORT#(addr, data) bothWhole(BRAM_DUAL_PORT_BE#(addr, data, 1) ports) =
   interface BRAM_DUAL_PORT;
      interface a = whole(ports.a);
      interface b = whole(ports.b);
   endinterface;

function t variant(Shape shape, Integer chunks, t plain, t loaded, t chunked, t chunkedLoaded) =
   chunks == 1 ? (isValid(shape.file) ? loaded : plain)
               : (isValid(shape.file) ? chunkedLoaded : chunked);

// Words of no bits need no memory.
function BRAM_PORT_BE#(addr, Bit#(dw), n) noPort() =
   interface BRAM_PORT_BE;
      method put(enables, address, word) = noAction;
      method read = 0;
   endinterface;

module mkOnePort#(Shape shape)(BRAM_PORT_BE#(addr, data, n))
   provisos (Bits#(addr, aw), Bits#(data, dw));
   RawPort#(aw, dw, n) _raw <- valueOf(dw) == 0 ? \return (noPort) :
      variant(shape, valueOf(n), one, oneLoaded, oneChunked, oneChunkedLoaded, shape);
   return typed(_raw);
endmodule

module mkTwoPorts#(Shape shape, Domains domains)(BRAM_DUAL_PORT_BE#(addr, data, n))
   provisos (Bits#(addr, aw), Bits#(data, dw));
   RawPorts#(aw, dw, n) noPorts =
      interface BRAM_DUAL_PORT_BE;
         interface a = noPort;
         interface b = noPort;
      endinterface;
   RawPorts#(aw, dw, n) _raw <- valueOf(dw) == 0 ? \return (noPorts) :
      variant(shape, valueOf(n), two, twoLoaded, twoChunked, twoChunkedLoaded, shape, domains);
   interface a = typed(_raw.a);
   interface b = typed(_raw.b);
endmodule

module mkTwoLocalPorts#(Shape shape)(BRAM_DUAL_PORT_BE#(addr, data, n))
   provisos (Bits#(addr, aw), Bits#(data, dw));
   Clock clock <- exposeCurrentClock;
   Reset reset <- exposeCurrentReset;
   BRAM_DUAL_PORT_BE#(addr, data, n) _ports <-
      mkTwoPorts(shape, domainsOf(clock, reset, clock, reset));
   return _ports;
endmodule

function Shape blank(Integer size, Bool pipelined) =
   Shape { size: size, pipelined: pipelined, file: tagged Invalid, binary: False };

function Shape loaded(Integer size, Bool pipelined, String file, Bool binary) =
   Shape { size: size, pipelined: pipelined, file: tagged Valid file, binary: binary };

function Domains domainsOf(Clock clockA, Reset resetA, Clock clockB, Reset resetB) =
   Domains { clockA: clockA, resetA: resetA, clockB: clockB, resetB: resetB };

`define WORDS provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw))
`define CHUNKED \
   provisos (IsModule#(m, c), Bits#(addr, aw), Bits#(data, dw), Div#(dw, n, cw), Mul#(cw, n, dw))

function m#(BRAM_PORT#(addr, data)) mkBRAMCore1(Integer size, Bool pipelined) `WORDS =
   liftM(whole, mkOnePort(blank(size, pipelined)));

function m#(BRAM_PORT#(addr, data)) mkBRAMCore1Load(
      Integer size, Bool pipelined, String file, Bool binary) `WORDS =
   liftM(whole, mkOnePort(loaded(size, pipelined, file, binary)));

function m#(BRAM_PORT_BE#(addr, data, n)) mkBRAMCore1BE(Integer size, Bool pipelined) `CHUNKED =
   mkOnePort(blank(size, pipelined));

function m#(BRAM_PORT_BE#(addr, data, n)) mkBRAMCore1BELoad(
      Integer size, Bool pipelined, String file, Bool binary) `CHUNKED =
   mkOnePort(loaded(size, pipelined, file, binary));

function m#(BRAM_DUAL_PORT#(addr, data)) mkBRAMCore2(Integer size, Bool pipelined) `WORDS =
   liftM(bothWhole, mkTwoLocalPorts(blank(size, pipelined)));

function m#(BRAM_DUAL_PORT#(addr, data)) mkBRAMCore2Load(
      Integer size, Bool pipelined, String file, Bool binary) `WORDS =
   liftM(bothWhole, mkTwoLocalPorts(loaded(size, pipelined, file, binary)));

function m#(BRAM_DUAL_PORT_BE#(addr, data, n)) mkBRAMCore2BE(
      Integer size, Bool pipelined) `CHUNKED =
   mkTwoLocalPorts(blank(size, pipelined));

function m#(BRAM_DUAL_PORT_BE#(addr, data, n)) mkBRAMCore2BELoad(
      Integer size, Bool pipelined, String file, Bool binary) `CHUNKED =
   mkTwoLocalPorts(loaded(size, pipelined, file, binary));

function m#(BRAM_DUAL_PORT#(addr, data)) mkSyncBRAMCore2(
      Integer size, Bool pipelined, Clock clkA, Reset rstA, Clock clkB, Reset rstB) `WORDS =
   liftM(bothWhole, mkTwoPorts(blank(size, pipelined), domainsOf(clkA, rstA, clkB, rstB)));

function m#(BRAM_DUAL_PORT#(addr, data)) mkSyncBRAMCore2Load(
      Integer size, Bool pipelined, Clock clkA, Reset rstA, Clock clkB, Reset rstB,
      String file, Bool binary) `WORDS =
   liftM(bothWhole, mkTwoPorts(loaded(size, pipelined, file, binary),
                               domainsOf(clkA, rstA, clkB, rstB)));

function m#(BRAM_DUAL_PORT_BE#(addr, data, n)) mkSyncBRAMCore2BE(
      Integer size, Bool pipelined, Clock clkA, Reset rstA, Clock clkB, Reset rstB) `CHUNKED =
   mkTwoPorts(blank(size, pipelined), domainsOf(clkA, rstA, clkB, rstB));

function m#(BRAM_DUAL_PORT_BE#(addr, data, n)) mkSyncBRAMCore2BELoad(
      Integer size, Bool pipelined, Clock clkA, Reset rstA, Clock clkB, Reset rstB,
      String file, Bool binary) `CHUNKED =
   mkTwoPorts(loaded(size, pipelined, file, binary), domainsOf(clkA, rstA, clkB, rstB));

endpackage
