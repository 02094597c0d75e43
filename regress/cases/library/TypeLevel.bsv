import BUtils::*;
import BuildVector::*;
import Enum::*;
import HList::*;
import ListN::*;
import NumberTypes::*;
import OInt::*;
import Reserved::*;
import UIntRange::*;
import UnitAppendList::*;
import Vector::*;

typedef enum { Low, Middle, High } Level deriving (Bits, Bounded);
typedef struct { ReservedOne#(2) ones; Bool flag; ReservedZero#(3) zeros; } Frame deriving (Bits, Eq);

(* synthesize *)
module mkTypeLevel();
   Reg#(Bit#(2)) two <- mkReg(2);
   rule show;
      $display("%b %b %b", Bit#(4)'(zExtend(two)), Bit#(4)'(sExtend(two)), Bit#(1)'(zExtendLSB(two)));
      Vector#(4, Bool) flags = vec(False, True, True, False);
      $display("%b %h", Bit#(6)'(duplicate(two)), reverse_bytes(24'h123456));
      $display("%0d %0d", getIndex(flags), getIndex(Vector::map(constFn(False), flags)));
      $display("%b", Bit#(3)'(cExtendLSB(two)), " %b", Bit#(1)'(grab_left(two)));

      List#(Level) levels = enumAll;
      $display("%0d %0d", listLength(levels), listLength(enumFromTo(High, Low)));

      let mixed = hAppend(hList1(True), hList2(String'("text"), two));
      Bit#(2) found = getIt(putIt(mixed, two + 1));
      $display("%0d %s %0d", hLength(mixed), hHead(hTail(mixed)), found);

      ListN#(3, Bit#(2)) digits = ListN::cons(two, ListN::replicate(1));
      $display("%b %0d", pack(digits), ListN::foldl(\+ , 0, ListN::tail(digits)));

      BuffIndex#(3, 5) index = 3;
      WrapNumber#(3) early = 7;
      $display("%0d %0d", unwrapBI(index + 4), unwrapBI(index - 4));
      $display("%b %b %b %b %b %b", early < 1, early < 3, early > 3, early <= 3, early >= 3, 3 > early);

      OInt#(4) hot = toOInt(two);
      $display("%b %0d %0d %b", hot, fromOInt(hot), OInt::select(vec(8'd5, 6, 7, 8), hot), hot < 3);

      Frame frame = unpack(0);
      $display("%b ", frame, fshow(frame.zeros), fshow(frame.ones), fshow(Reserved#(2)'(?)));

      UIntRange#(2, 5) top = maxBound;
      $display("%0d %0d", incr(top), decr(incr(top)));

      $display("%0d", flatten(uaAppend(tagged One two, uaMap(invert, tagged One two)))[1]);
      match {.a, .b, .c} = appendTuple(tuple2(two, True), two);
      function Bit#(2) sum(Tuple2#(Bit#(2), Bit#(2)) pair) = pair.fst + pair.snd;
      $display("%0d %0d", c, curryN(sum)(two, 1));
      $finish(0);
   endrule
endmodule
// prints: 0010 1110 1
// prints: 101010 563412
// prints: 2 0
// prints: 100 1
// prints: 3 0
// prints: 3 text 3
// prints: 010110 2
// prints: 2 4
// prints: 1 0 1 0 1 1
// prints: 0100 2 7 1
// prints: 110000 'h0'h3'h2
// prints: 2 5
// prints: 1
// prints: 2 3
