// Adds its amount to the total twice. Two of these conflict.
module mkAdder#(Reg#(UInt#(8)) total, UInt#(8) amount)();
   Reg#(UInt#(2)) left <- mkReg(2);
   rule add (left != 0);
      left <= left - 1;
      total <= total + amount;
      $display("%0d", total + amount);
      if (total + amount == 22) $finish(0);
   endrule
endmodule

//// OnModule
(* synthesize, descending_urgency = "tens.add, ones.add" *)
module mkOnModule();
   Reg#(UInt#(8)) total <- mkReg(0);
   Empty ones <- mkAdder(total, 1);
   Empty tens <- mkAdder(total, 10);
endmodule
// prints: 10
// prints: 20
// prints: 21
// prints: 22

//// Joined
// Joining relates the rules themselves, although they have one name.
function Rules say(Reg#(Bool) said, String word) =
   rules
      rule speak (!said);
         $display(word);
         said <= True;
         if (word == "second") $finish(0);
      endrule
   endrules;

(* synthesize *)
module mkJoined();
   Reg#(Bool) early <- mkReg(False);
   Reg#(Bool) late <- mkReg(False);
   addRules(rJoinPreempts(say(early, "first"), say(late, "second")));
endmodule
// prints: first
// prints: second

//// NotYetAdded
(* synthesize *)
module mkNotYetAdded();
   Reg#(UInt#(8)) total <- mkReg(0);
   (* descending_urgency = "clear, ones.add" *)  // error: G0054 `ones_add`
   rule clear;
      total <= 0;
   endrule
   Empty ones <- mkAdder(total, 1);
endmodule

//// OutsideTheModule
module mkIntruder();
   (* preempts = "intrude, host" *)  // error: G0054 `host`
   rule intrude;
      $display("intruder");
   endrule
endmodule

(* synthesize *)
module mkOutsideTheModule();
   rule host;
      $display("host");
   endrule
   mkIntruder;
endmodule
