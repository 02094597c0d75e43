// Formats a value of any data type as Classic syntax writes it, with no instance to declare.
package CShow;

import List::*;
import Vector::*;

export CShow(..);

typeclass CShow#(type a);
   function Fmt cshow(a x);
   function Fmt cshowP(a x) = cshow(x);
endtypeclass

typedef Fmt Text;

function Text text(String s) = $format("%s", s);

`define SHOW CShow
`define PLAIN cshow
`define NESTED cshowP
`include "show/Structure.bsvi"

instance CShow#(Fmt);
   function cshow(x) = x;
endinstance

instance CShow#(Bit#(n));
   function cshow(x) = $format("0x%h", x);
endinstance

instance CShow#(UInt#(n));
   function cshow(x) = $format("%d", x);
endinstance

instance CShow#(Int#(n));
   function cshow(x) = $format("%d", x);
endinstance

endpackage
