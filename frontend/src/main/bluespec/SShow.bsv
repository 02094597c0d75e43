// Like CShow, but gives a String, for values that are known during elaboration.
package SShow;

import List::*;
import Vector::*;

export SShow(..);

typeclass SShow#(type a);
   function String sshow(a x);
   function String sshowP(a x) = sshow(x);
endtypeclass

typedef String Text;

function Text text(String s) = s;

`define SHOW SShow
`define PLAIN sshow
`define NESTED sshowP
`include "show/Structure.bsvi"

instance SShow#(List#(a)) provisos (SShow#(a));
   function sshow(xs) = bracketed(xs);
endinstance

instance SShow#(Array#(a)) provisos (SShow#(a));
   function sshow(xs) = bracketed(primArrayToList(xs));
endinstance

instance SShow#(Bit#(n));
   function sshow(x) = integerToString(primBitToInteger(x));
endinstance

instance SShow#(UInt#(n));
   function sshow(x) = sshow(pack(x));
endinstance

instance SShow#(Int#(n));
   function sshow(x) = integerToString(primSignedBitToInteger(pack(x)));
endinstance

endpackage
