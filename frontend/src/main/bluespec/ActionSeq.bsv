// Actions done one after another, each in a cycle of its own. StmtFSM is the general form.
package ActionSeq;

import List::*;
import Vector::*;

export ActionSeq(..), ActionList, SeqList, ActionJoin(..), aJoin;
export actionSeq, actionSeqBreak, mkActionSeq, seqOfActionSeq;

interface ActionSeq;
   method Action start();
   method Bool done();
   method Action checkDone();  // ready only when done
endinterface

typedef Vector#(n, Action) ActionList#(numeric type n);
typedef Vector#(n, ActionSeq) SeqList#(numeric type n);

// a |> b |> c is the vector of those actions.
typeclass ActionJoin#(type rest, type whole) dependencies (rest determines whole);
   function whole \|> (Action first, rest others);
endtypeclass

instance ActionJoin#(Action, ActionList#(2));
   function \|> (first, second) = Vector::cons(first, Vector::cons(second, Vector::nil));
endinstance

instance ActionJoin#(ActionList#(n), ActionList#(n1)) provisos (Add#(1, n, n1));
   function \|> (first, others) = Vector::cons(first, others);
endinstance

function whole aJoin(Action first, rest others) provisos (ActionJoin#(rest, whole)) =
   \|> (first, others);

// The function is given an action that makes its step the last.
module sequencer#(function List#(Action) stepsWith(Action stop))(ActionSeq);
   Reg#(UInt#(32)) position <- mkReg(0);  // the number of the step to do, from one; zero when done
   PulseWire stopped <- mkUnsafePulseWire;
   List#(Action) steps = stepsWith(stopped.send);
   Integer count = List::length(steps);

   for (Integer i = 1; i <= count; i = i + 1)
      rule step (position == fromInteger(i));
         steps[i - 1];
         position <= stopped || i == count ? 0 : fromInteger(i + 1);
      endrule

   method start if (position == 0) = position._write(count == 0 ? 0 : 1);
   method done = position == 0;
   method checkDone if (position == 0) = noAction;
endmodule

function m#(ActionSeq) mkActionSeq(List#(Action) steps) provisos (IsModule#(m, c)) =
   sequencer(constFn(steps));

function m#(ActionSeq) actionSeq(ActionList#(n) steps) provisos (IsModule#(m, c)) =
   mkActionSeq(toList(steps));

function m#(ActionSeq) actionSeqBreak(function ActionList#(n) stepsWith(Action stop))
   provisos (IsModule#(m, c)) = sequencer(compose(toList, stepsWith));

// Starts each when the one before it is done.
function m#(ActionSeq) seqOfActionSeq(SeqList#(n) parts) provisos (IsModule#(m, c));
   function Action startOf(ActionSeq part) = part.start;
   function Action endOf(ActionSeq part) = when(part.done, noAction);
   List#(Action) starts =
      List::append(List::map(startOf, toList(parts)), List::replicate(1, noAction));
   List#(Action) ends = List::cons(noAction, List::map(endOf, toList(parts)));
   return mkActionSeq(List::zipWith(primActionJoin, ends, starts));
endfunction

endpackage
