// A configuration bus that reaches registers anywhere in a hierarchy of modules.
package CBus;

import BUtils::*;
import List::*;
import ModuleCollect::*;
import RegFile::*;

export CBus(..), CBusItem, ModWithCBus, IWithCBus(..), CRAddr(..), collectCBusIFC, exposeCBusIFC;
export mkCBRegR, mkCBRegRW, mkCBRegW, mkCBRegRC, mkCBRegFile, regR, regRW, regW, regRC, regFile;
export ExtendNP(..);

interface CBus#(numeric type sa, numeric type sd);
   method Action write(Bit#(sa) addr, Bit#(sd) data);
   (* always_ready *)
   method ActionValue#(Bit#(sd)) read(Bit#(sa) addr);
endinterface

interface IWithCBus#(type cbus, type device);
   interface cbus cbus_ifc;
   interface device device_ifc;
endinterface

typedef CBus#(sa, sd) CBusItem#(numeric type sa, numeric type sd);
typedef ModuleCollect#(CBusItem#(sa, sd), ifc)
   ModWithCBus#(numeric type sa, numeric type sd, type ifc);

// The address of a word, and the offset of a register's bits within it.
typedef struct {
   Bit#(sa) a;
   Bit#(TLog#(sd)) o;
} CRAddr#(numeric type sa, numeric type sd) deriving (Bits, Eq);

instance Literal#(CRAddr#(sa, sd));
   function fromInteger(i) = CRAddr { a: fromInteger(i), o: 0 };
   function inLiteralRange(target, i) = inLiteralRange(target.a, i);
endinstance

instance Arith#(CRAddr#(sa, sd));
   function \+ (x, y) = CRAddr { a: x.a + y.a, o: x.o + y.o };
   function \- (x, y) = CRAddr { a: x.a - y.a, o: x.o - y.o };
   function negate(x) = primNoOperation("negate", x);
   function \* (x, y) = primNoOperation("*", x);
endinstance

module [ModWithCBus#(sa, sd)] collectCBusIFC#(Module#(IWithCBus#(CBus#(sa, sd), ifc)) body)(ifc);
   let _both <- liftModule(body);
   addToCollection(_both.cbus_ifc);
   return _both.device_ifc;
endmodule

// Every item sees every access; those that are not addressed read as zero.
module [Module] exposeCBusIFC#(ModWithCBus#(sa, sd, ifc) body)(IWithCBus#(CBus#(sa, sd), ifc));
   let _collected <- exposeCollection(body);

   interface CBus cbus_ifc;
      method Action write(Bit#(sa) addr, Bit#(sd) data);
         function Action tell(CBus#(sa, sd) item) = item.write(addr, data);
         joinActions(map(tell, _collected.collection));
      endmethod

      method ActionValue#(Bit#(sd)) read(Bit#(sa) addr);
         function ActionValue#(Bit#(sd)) ask(CBus#(sa, sd) item) = item.read(addr);
         let answers <- mapM(ask, _collected.collection);
         return fold(\| , cons(0, answers));
      endmethod
   endinterface

   interface device_ifc = _collected.device;
endmodule

// What the bus may do with a register. In a clearing one, the ones that it writes clear bits.
typedef enum { OnlyRead, ReadWrite, OnlyWrite, ReadClear } Access deriving (Eq);

// When the bus and the device write in one cycle, the bus wins.
module busRegister#(Access access, Bit#(sa) address, Bit#(TLog#(sd)) offset, r reset)
                   (IWithCBus#(CBus#(sa, sd), Reg#(r))) provisos (Bits#(r, n));
   Reg#(r) x <- mkReg(reset);
   PulseWire written <- mkPulseWire;

   function Action complain(String attempt) =
      $display("Warning: attempt to " + attempt + " config bus at offset %x at time ",
               offset, $time);

   interface CBus cbus_ifc;
      method Action write(Bit#(sa) addr, Bit#(sd) data);
         Bit#(n) bits = zExtend(data >> offset);
         if (addr == address && access == OnlyRead)
            complain("write to a read only");
         else if (addr == address) begin
            x <= unpack(access == ReadClear ? pack(x) & ~bits : bits);
            written.send;
         end
      endmethod

      method ActionValue#(Bit#(sd)) read(Bit#(sa) addr);
         if (addr == address && access == OnlyWrite) complain("read a write only");
         return addr == address && access != OnlyWrite ? zExtend(pack(x)) << offset : 0;
      endmethod
   endinterface

   interface Reg device_ifc;
      method Action _write(r value);
         if (access == OnlyRead || !written) x <= value;
      endmethod

      method _read = x;
   endinterface
endmodule

`define BUS_REGISTER(plain, collected, access) \
   function m#(IWithCBus#(CBus#(sa, sd), Reg#(r))) \
      plain(Bit#(sa) address, Bit#(TLog#(sd)) offset, r reset) \
      provisos (IsModule#(m, c), Bits#(r, n)) = busRegister(access, address, offset, reset); \
   function ModWithCBus#(sa, sd, Reg#(r)) collected(CRAddr#(narrow, sd) place, r reset) \
      provisos (Bits#(r, n), Add#(k, narrow, sa)) = \
      collectCBusIFC(plain(zeroExtend(place.a), place.o, reset));

`BUS_REGISTER(regR, mkCBRegR, OnlyRead)
`BUS_REGISTER(regRW, mkCBRegRW, ReadWrite)
`BUS_REGISTER(regW, mkCBRegW, OnlyWrite)
`BUS_REGISTER(regRC, mkCBRegRC, ReadClear)

// The device indexes the entries by their addresses on the bus.
module regFile#(Bit#(sa) base, Bit#(sa) size)(IWithCBus#(CBus#(sa, sd), RegFile#(Bit#(sa), r)))
   provisos (Bits#(r, n), Add#(k, n, sd));
   Bit#(sa) top = base + size - 1;
   RegFile#(Bit#(sa), r) mem <- mkRegFile(base, top);

   function Bool holds(Bit#(sa) addr) = addr >= base && addr <= top;

   interface CBus cbus_ifc;
      method Action write(Bit#(sa) addr, Bit#(sd) data);
         if (holds(addr)) mem.upd(addr, unpack(truncate(data)));
      endmethod

      method ActionValue#(Bit#(sd)) read(Bit#(sa) addr);
         return holds(addr) ? zeroExtend(pack(mem.sub(addr))) : 0;
      endmethod
   endinterface

   interface device_ifc = mem;
endmodule

function ModWithCBus#(sa, sd, RegFile#(Bit#(sa), r)) mkCBRegFile(Bit#(sa) base, Bit#(sa) size)
   provisos (Bits#(r, n), Add#(k, n, sd)) = collectCBusIFC(regFile(base, size));

// Resizing from n bits to m, with the sizes checked during elaboration rather than by provisos.
typeclass ExtendNP#(type x, numeric type m, numeric type n);
   function x#(m) extendNP(x#(n) value);
   function x#(m) zeroExtendNP(x#(n) value);
   function x#(m) signExtendNP(x#(n) value);
   function x#(m) truncateNP(x#(n) value);
   function x#(m) truncateLSBNP(x#(n) value);
endtypeclass

function a ifFits(Integer narrow, Integer wide, a result) =
   narrow <= wide
      ? result
      : error(integerToString(narrow) + " bits do not fit into " + integerToString(wide));

`define EXTEND_NP(Number, natural) \
   instance ExtendNP#(Number, m, n); \
      function extendNP(value) = natural(value); \
      function zeroExtendNP(value) = ifFits(valueOf(n), valueOf(m), cExtend(value)); \
      function signExtendNP(value) = ifFits(valueOf(n), valueOf(m), unpack(sExtend(pack(value)))); \
      function truncateNP(value) = ifFits(valueOf(m), valueOf(n), cExtend(value)); \
      function truncateLSBNP(value) = ifFits(valueOf(m), valueOf(n), cExtendLSB(value)); \
   endinstance

`EXTEND_NP(Bit, zeroExtendNP)
`EXTEND_NP(UInt, zeroExtendNP)
`EXTEND_NP(Int, signExtendNP)

endpackage
