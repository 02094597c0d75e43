// A pipelined local bus that reaches registers anywhere in a hierarchy of modules.
package LBus;

import BUtils::*;
import ConfigReg::*;
import Connectable::*;
import Counter::*;
import GetPut::*;
import List::*;
import ModuleContext::*;
import Vector::*;

export LBUS_ADDR_SIZE, LBUS_DATA_SIZE, SA, SD, LbAddr(..), unLbAddr, LbRWop(..), LbReq(..);
export LBSReg(..), IntFlag(..), LBSItem(..), LBReg, IWithLBus(..), Accum(..);
export LBusContextP(..), LBusContext, initLBusContext, ILBus(..), ILbLeaf(..), ILbNode(..), Fan(..);
export lbs, mkLbRegRW, mkLbRegRO, mkLbAccum, mkLbOffset, mkLbFanout, mkLbTop;

typedef 24 LBUS_ADDR_SIZE;
typedef 32 LBUS_DATA_SIZE;
typedef LBUS_ADDR_SIZE SA;
typedef LBUS_DATA_SIZE SD;

typedef union tagged { Bit#(sa) LbAddr; } LbAddr#(numeric type sa, numeric type sd)
   deriving (Literal, Eq, Bits);

function Bit#(sa) unLbAddr(LbAddr#(sa, sd) address) = address.LbAddr;

typedef enum { LbRead, LbWrite } LbRWop deriving (Eq, Bits);

typedef struct { LbRWop wr; Bit#(sa) adr; Bit#(sd) dat; } LbReq#(numeric type sa, numeric type sd)
   deriving (Eq, Bits);

// What the bus sees of a register. Reading may have an effect, such as clearing it.
interface LBSReg#(numeric type sa, numeric type sd);
   method LbAddr#(sa, sd) lbsAddr();
   method Action lbsSet(Bit#(sd) x1);
   method ActionValue#(Bit#(sd)) lbsGet();
endinterface

interface IntFlag#(numeric type sa, numeric type sd);
   method Bit#(1) flag();
endinterface

typedef union tagged {
   LBSReg#(sa, sd) Rg;
   IntFlag#(sa, sd) Flg;
} LBSItem#(numeric type sa, numeric type sd);

interface IWithLBus#(type bus, type device);
   interface bus bus;
   interface device device;
endinterface

typedef IWithLBus#(LBSReg#(sa, sd), ifc) LBReg#(numeric type sa, numeric type sd, type ifc);

(* always_ready, always_enabled *)
interface ILBus#(numeric type sa, numeric type sd);
   method Action req(Bool valid, LbRWop op, Bit#(sa) addr, Bit#(sd) dat);
   method Bit#(sd) rdDat();
   method Bit#(1) ack();
   method Bit#(1) inrpt();
endinterface

// A cluster of registers, and the end of the bus that it connects to.
interface ILbLeaf#(numeric type sa, numeric type sd);
   interface Put#(Maybe#(LbReq#(sa, sd))) req;
   interface Get#(Maybe#(Bit#(sd))) ack;
   (* always_ready *)
   interface Get#(Bit#(1)) inrpt;
endinterface

interface ILbNode#(numeric type sa, numeric type sd);
   interface Get#(Maybe#(LbReq#(sa, sd))) req;
   interface Put#(Maybe#(Bit#(sd))) ack;
   interface Put#(Bit#(1)) inrpt;
endinterface

instance Connectable#(ILbLeaf#(sa, sd), ILbNode#(sa, sd));
   module mkConnection#(ILbLeaf#(sa, sd) leaf, ILbNode#(sa, sd) node)(Empty);
      mkConnection(node.req, leaf.req);
      mkConnection(leaf.ack, node.ack);
      mkConnection(leaf.inrpt, node.inrpt);
   endmodule
endinstance

interface Fan#(type single, type many);
   interface single fanin;
   interface many fanout;
endinterface

typedef struct {
   List#(LBSItem#(sa, sd)) items;
   List#(ILbLeaf#(sa, sd)) leaves;
} LBusContextP#(numeric type sa, numeric type sd);

typedef LBusContextP#(SA, SD) LBusContext;

LBusContext initLBusContext = LBusContextP { items: List::nil, leaves: List::nil };

`include "lbus/Registers.bsvi"
`include "lbus/Network.bsvi"

endpackage
