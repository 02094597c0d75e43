// The timing of everything that values can be put into and got out of.
import BGetPut::*;
import BRAMFIFO::*;
import Bench::*;
import CGetPut::*;
import ClientServer::*;
import CommitIfc::*;
import CompletionBuffer::*;
import Connectable::*;
import FIFO::*;
import FIFOF::*;
import FIFOLevel::*;
import FoldFIFO::*;
import Gearbox::*;
import GetPut::*;
import List::*;
import ListFIFO::*;
import MIMO::*;
import PAClib::*;
import Pull::*;
import Push::*;
import RPush::*;
import SpecialFIFOs::*;
import Vector::*;

typedef UInt#(4) Item;

module [Module] mkQueueTrace#(Log log, String name, Module#(q) mkQueue)(Empty)
   provisos (ToPut#(q, Item), ToGet#(q, Item));
   q queue <- mkQueue;
   mkTrace(log, name, toPut(queue).put, toGet(queue).get);
endmodule

function ActionValue#(a) taking(a value, Action remove) = liftM(constFn(value), remove);

module [Module] mkQueues#(Log log)(Empty);
   function Module#(Empty) trace(String name, Module#(FIFOF#(Item)) mkQueue) =
      mkQueueTrace(log, name, mkQueue);
   trace("plain", mkFIFOF);
   trace("single", mkFIFOF1);
   trace("sized", mkSizedFIFOF(3));
   trace("loopy", mkLFIFOF);
   trace("loopy sized", mkLSizedFIFOF(3));
   trace("pipeline", mkPipelineFIFOF);
   trace("bypass", mkBypassFIFOF);
   trace("sized bypass", mkSizedBypassFIFOF(3));
   trace("default", mkDFIFOF(15));
   trace("block RAM", mkSizedBRAMFIFOF(3));

   FIFOCountIfc#(Item, 4) counted <- mkFIFOCount;
   mkTrace(log, "counted", counted.enq, taking(counted.first + extend(counted.count), counted.deq));

   FoldFIFO#(Item) folded <- mkFoldFIFO;
   mkTrace(log, "folded", folded.enq, taking(folded.foldr(\+ , 0), folded.deq));

   FIFO#(List#(Item)) lists <- mkListFIFO(2);
   mkTrace(log, "lists", compose(lists.enq, List::replicate(2)), taking(lists.first[1], lists.deq));

   MIMO#(2, 1, 4, Item) pairs <- mkMIMO(defaultValue);
   function Action putTwice(Item x) = when(pairs.enqReadyN(2), pairs.enq(2, replicate(x)));
   mkTrace(log, "pairs", putTwice, taking(pairs.first[0], pairs.deq(1)));

   MIMO#(2, 2, 5, Item) banked <- mkMIMO(MIMOConfiguration { unguarded: False, bram_based: True });
   mkTrace(log, "banked", compose(banked.enq(1), replicate),
           when(banked.deqReadyN(2), taking(banked.first[1], banked.deq(2))));

   Clock clock <- exposeCurrentClock;
   Reset reset <- exposeCurrentReset;
   Gearbox#(1, 2, Item) gears <- mk1toNGearbox(clock, reset, clock, reset);
   mkTrace(log, "gearbox", compose(gears.enq, replicate), taking(gears.first[1], gears.deq));
endmodule

module [Module] mkLinks#(Log log)(Empty);
   CGetPut#(4, Item) creditOut <- mkCGetPut;
   GetCPut#(4, Item) creditIn <- mkGetCPut;
   mkConnection(tpl_1(creditOut), tpl_2(creditIn));
   mkTrace(log, "credits", tpl_2(creditOut).put, tpl_1(creditIn).get);

   BGetPut#(Item) toggleOut <- mkBGetPut;
   GetBPut#(Item) toggleIn <- mkGetBPut;
   mkConnection(tpl_1(toggleOut), tpl_2(toggleIn));
   mkTrace(log, "toggles", tpl_2(toggleOut).put, tpl_1(toggleIn).get);

   FIFOF#(Item) near <- mkFIFOF;
   FIFOF#(Item) far <- mkFIFOF;
   SendCommit#(Item) sender <- mkSendCommit(near);
   mkConnection(sender, far);
   mkTrace(log, "commit", near.enq, toGet(far).get);

   FIFO#(Item) echo <- mkFIFO;
   ClientServer#(Item, Item) buffers <- mkRequestResponseBuffer;
   mkConnection(tpl_1(buffers), fifosToServer(echo, echo));
   mkTrace(log, "round trip", tpl_2(buffers).request.put, tpl_2(buffers).response.get);

   CompletionBuffer#(3, Item) ordered <- mkCompletionBuffer;
   FIFO#(Tuple2#(CBToken#(3), Item)) working <- mkFIFO1;
   function Action begun(Item x) =
      action
         let token <- ordered.reserve.get;
         working.enq(tuple2(token, x));
      endaction;
   mkConnection(toGet(working), ordered.complete);
   mkTrace(log, "completion", begun, ordered.drain.get);
endmodule

module [Module] mkPipes#(Log log)(Empty);
   FIFO#(Item) pushed <- mkFIFO;
   Push#(Item) pusher <- qbuffered(\+ (1), fifoToPush(pushed));
   mkTrace(log, "push", pusher.push, toGet(pushed).get);

   FIFO#(Item) cleared <- mkFIFO;
   RPush#(Item) clearable <- RPush::buffered(\+ (2), fifoToRPush(cleared));
   mkTrace(log, "clearable push", clearable.push, toGet(cleared).get);

   FIFO#(Item) pulled <- mkFIFO;
   Pull#(Item) puller <-
      Pull::buffer(9, interface Pull; method pull = toGet(pulled).get; endinterface);
   mkTrace(log, "pull", pulled.enq, puller.pull);

   FIFOF#(Item) summed <- mkPipelineFIFOF;
   UInt#(2) runLength = 2;
   PipeOut#(Item) sums <-
      mkForFold(runLength, mkFn_to_Pipe(uncurry(\+ )), f_FIFOF_to_PipeOut(summed));
   mkTrace(log, "fold", summed.enq, toGet(sums).get);

   FIFOF#(Item) looped <- mkPipelineFIFOF;
   function Tuple2#(Item, UInt#(2)) doubled(Tuple2#(Item, UInt#(2)) x) =
      tuple2(2 * tpl_1(x), tpl_2(x));
   PipeOut#(Item) products <- mkForLoop(2, mkCompose(mkFn_to_Pipe(doubled), mkBuffer_n(2)),
                                        mkFn_to_Pipe(id), f_FIFOF_to_PipeOut(looped));
   mkTrace(log, "loop", looped.enq, toGet(products).get);
endmodule

// Reserving a place in a completion buffer conflicts with completing one, and with draining.
// So do the two ends of a queue of lists.
// warning: G0010
// warning: G0010
// warning: G0010
(* synthesize *)
module [Module] mkStreams();
   Log log <- mkLog(13);
   mkQueues(log);
   mkLinks(log);
   mkPipes(log);
endmodule
