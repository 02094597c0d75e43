// StmtFSM: in which cycle each action fires, and in which order within a cycle.
import ActionSeq::*;
import Bench::*;
import List::*;
import StmtFSM::*;

(* synthesize *)
module mkMachines();
   Log log <- mkLog(62);
   Reg#(UInt#(4)) i <- mkReg(0);
   Reg#(UInt#(8)) shared <- mkReg(0);
   function Action say(String label) = log.at($format(label));

   Stmt branches = seq
      say("first");
      if (log.cycle == 0) say("untaken");
      if (log.cycle == 2) say("taken"); else say("other");
      await(log.cycle == 6);
      say("awaited");
      delay(0);
      delay(3);
      say("delayed");
   endseq;

   Stmt loops = seq
      for (i <= 0; i < 5; i <= i + 1) seq
         if (i == 1) continue;
         if (i == 3) break;
         say("for");
      endseq
      while (log.cycle < 22) if (log.cycle == 20) say("while");
      repeat (2) repeat (2) say("repeat");
      repeat (2) repeat (3) seq say("broken"); break; endseq
      repeat (zeroExtend(pack(i))) say("counted");
   endseq;

   // A step outside the par may use what its branches use, without a conflict.
   Stmt threads = seq
      shared <= shared + 1;
      repeat (2) par
         seq say("long"); say("long again"); shared <= shared + 1; endseq
         seq say("short"); say("short again"); if (log.cycle == 0) say("untaken"); endseq
      endpar
      shared <= shared + 1;
   endseq;

   function RStmt#(UInt#(8)) double(UInt#(8) x) = seq say("serving"); return 2 * x; endseq;
   FSMServer#(UInt#(8), UInt#(8)) doubler <- mkFSMServer(double);

   FSM inner <- mkFSM(seq say("a"); say("b"); say("c"); endseq);
   ActionSeq listed <- mkActionSeq(cons(say("listed"), cons(say("listed again"), nil)));

   mkAutoFSM(seq
      branches;
      loops;
      threads;
      shared <- callServer(doubler, shared);
      log.at($format("doubled %0d", shared));
      inner.start;
      noAction;
      inner.abort;
      inner.start;
      inner.waitTillDone;
      listed.start;
      listed.checkDone;
      say("end");
   endseq);
endmodule
