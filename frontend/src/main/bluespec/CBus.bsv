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
typedef ModuleCollect#(CBusItem#(sa, sd), ifc) ModWithCBus#(numeric type sa, numeric type sd, type ifc);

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

// A register on the bus, which reads it if it is readable, and writes it through store.
module busRegister#(Bool readable, function Action store(Reg#(r) register, Bit#(n) bits),
                    Bit#(sa) address, Bit#(TLog#(sd)) offset, r reset)
                   (IWithCBus#(CBus#(sa, sd), Reg#(r))) provisos (Bits#(r, n));
   Reg#(r) x <- mkRegA(reset);

   interface CBus cbus_ifc;
      method Action write(Bit#(sa) addr, Bit#(sd) data);
         if (addr == address) store(x, zExtend(data >> offset));
      endmethod

      method ActionValue#(Bit#(sd)) read(Bit#(sa) addr);
         return readable && addr == address ? zExtend(pack(x)) << offset : 0;
      endmethod
   endinterface

   interface device_ifc = x;
endmodule

function Action ignoreBits(Reg#(r) register, Bit#(n) bits) = noAction;

function Action replaceBits(Reg#(r) register, Bit#(n) bits) provisos (Bits#(r, n)) =
   register._write(unpack(bits));

function Action clearBits(Reg#(r) register, Bit#(n) bits) provisos (Bits#(r, n)) =
   register._write(unpack(pack(register) & ~bits));

`define BUS_REGISTER(plain, collected, readable, store) \
   function m#(IWithCBus#(CBus#(sa, sd), Reg#(r))) \
      plain(Bit#(sa) address, Bit#(TLog#(sd)) offset, r reset) \
      provisos (IsModule#(m, c), Bits#(r, n)) = \
      busRegister(readable, store, address, offset, reset); \
   function ModWithCBus#(sa, sd, Reg#(r)) collected(CRAddr#(narrow, sd) place, r reset) \
      provisos (Bits#(r, n), Add#(k, narrow, sa)) = \
      collectCBusIFC(plain(zeroExtend(place.a), place.o, reset));

`BUS_REGISTER(regR, mkCBRegR, True, ignoreBits)
`BUS_REGISTER(regRW, mkCBRegRW, True, replaceBits)
`BUS_REGISTER(regW, mkCBRegW, False, replaceBits)
`BUS_REGISTER(regRC, mkCBRegRC, True, clearBits)

// The bus sees entry i at the address base + i.
module regFile#(Bit#(sa) base, Bit#(sa) size)(IWithCBus#(CBus#(sa, sd), RegFile#(Bit#(sa), r)))
   provisos (Bits#(r, n), Add#(k, n, sd));
   RegFile#(Bit#(sa), r) x <- mkRegFile(0, size - 1);

   function Bool holds(Bit#(sa) addr) = addr >= base && addr < base + size;

   interface CBus cbus_ifc;
      method Action write(Bit#(sa) addr, Bit#(sd) data);
         if (holds(addr)) x.upd(addr - base, unpack(truncate(data)));
      endmethod

      method ActionValue#(Bit#(sd)) read(Bit#(sa) addr);
         return holds(addr) ? zeroExtend(pack(x.sub(addr - base))) : 0;
      endmethod
   endinterface

   interface device_ifc = x;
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
