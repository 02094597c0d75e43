import CBus::*;
import List::*;
import ModuleCollect::*;
import ModuleContext::*;
import HList::*;
import RegFile::*;
import StmtFSM::*;

module [ModuleCollect#(String)] mkLeaf#(String name)(Empty);
   addToCollection(name);
endmodule

module [ModuleCollect#(String)] mkTree(Empty);
   function String shout(String s) = s + "!";
   mkLeaf("a");
   mapCollection(shout, mkLeaf("b"));
   mkLeaf("c");
endmodule

module [ModuleContext#(HList2#(Bool, Integer))] mkInner(Empty);
   Integer count <- getContext;
   putContext(count * 2);
   applyToContext(\not );
endmodule

module [ModuleContext#(HList1#(Integer))] mkOuter(Bool);
   match {.flag, .*} <- runWithContext(False, mkInner);
   return flag;
endmodule

module [ModWithCBus#(4, 8)] mkBlock(Reg#(Bit#(3)));
   Reg#(Bit#(3)) low <- mkCBRegRW(CRAddr { a: 4'd1, o: 0 }, 2);
   Reg#(Bit#(4)) flags <- mkCBRegRC(CRAddr { a: 4'd1, o: 4 }, 15);
   Reg#(Bit#(8)) fixed <- mkCBRegR(CRAddr { a: 4'd2, o: 0 }, 7);
   Reg#(Bit#(8)) hidden <- mkCBRegW(CRAddr { a: 4'd3, o: 0 }, 9);
   RegFile#(Bit#(4), Bit#(6)) words <- mkCBRegFile(8, 4);
   return low;
endmodule

(* synthesize *)
module [Module] mkContexts();
   let tree <- exposeCollection(mkTree);
   match {.state, .flag} <- runWithCompleteContext(hList1(21), mkOuter);
   let block <- exposeCBusIFC(mkBlock);
   function Action peek(Bit#(4) address) = action
      let data <- block.cbus_ifc.read(address);
      $display("%0d: %h", address, data);
   endaction;
   mkAutoFSM(seq
      $display(foldr(strConcat, "", tree.collection), " %0d %0d", hHead(state), flag);
      peek(1);
      block.cbus_ifc.write(1, 'h35);
      block.cbus_ifc.write(2, 'hff);
      block.cbus_ifc.write(9, 'hff);
      peek(1);
      peek(2);
      peek(3);
      peek(9);
      peek(12);
      $display(block.device_ifc);
   endseq);
endmodule
// prints: a!b!c 42 1
// prints: 1: f2
// prints: Warning: attempt to write to a read only config bus at offset 0 at time                   45
// prints: 1: c5
// prints: 2: 07
// prints: Warning: attempt to read a write only config bus at offset 0 at time                   85
// prints: 3: 00
// prints: 9: 3f
// prints: 12: 00
// prints: 5
