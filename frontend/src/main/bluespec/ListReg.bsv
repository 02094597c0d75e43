// A register that holds a list, of the length that it starts with.
package ListReg;

import List::*;

export mkListReg;

module mkListReg#(List#(a) resetValues)(Reg#(List#(a))) provisos (Bits#(a, n));
   List#(Reg#(a)) elements <- mapM(mkReg, resetValues);

   method _write(values) =
      length(values) == length(elements)
         ? joinActions(zipWith(writeReg, elements, values))
         : error("a register of " + integerToString(length(elements))
                 + " elements is given a list of " + integerToString(length(values)));
   method _read = map(readReg, elements);
endmodule

endpackage
