// Each independent mistake gets one error, and what follows from one gets none.

//// Grammar
typedef enum {idle, Busy} State;                        // error: P0005 start with a capital
interface Pair;
   method Bool first
   method Bool second;                                  // error: P0005 add `;`
endinterface
module mkGrammar(Pair);
   Reg#(Bit#(8)) count <- mkReg(0);
   rule one;
      count <= count + ;                                // error: P0005 expected an expression
      $display(count @ 2);                              // error: P0005 unexpected character
   endrule
   rule two;
      if (count == 0) {
         count <= 1;                                    // error: P0005 `begin` and `end`
      }
   endrule
   method first = (count == 0;                          // error: P0005 needs its `)`
   method Bool second;
      return count 1;                                   // error: P0005 unexpected `1`
   endmethod
endmodule

//// DroppedHeader
module mkDroppedHeader(Empty);
   Bool same(Bool a, Bool b);                           // error: P0005 unexpected `Bool`
      return a == b;
   endfunction
endmodule

//// Statements
function Bool early(Bool a);
   if (a) return False;                                 // error: P0030
   return True;
endfunction
module mkStatements(Empty);
   Reg#(Bit#(8)) count <- mkReg(0);
   count <= 1;                                          // error: P0066
   rule one; count = 2; endrule                         // error: P0039
   rule two; total = 3; endrule                         // error: P0039
endmodule

//// Types
interface Counter;
   method Bit#(8) value;
   method Action reset;
endinterface
function Wrod unknownResult = 0;                        // error: T0007
module mkTypes(Counter);
   Reg#(Bit#(8)) count <- mkRge(0);                     // error: T0004 did you mean `mkReg`
   Reg#(Bool) flag <- mkReg(0);                         // error: T0031 `True` or `False`
   let unknown = missing + 1;                           // error: T0004
   rule one;
      count <= flag;                                    // error: T0020 `pack(x)`
      count <= unknown + unknownResult + missing;
      let undecided = 0;
      if (count) $display(undecided);                   // error: T0020 not a condition
   endrule
   method vlaue = count;                                // error: T0016 did you mean `value`
   method Action reset; flag <= count; endmethod        // error: T0020
endmodule

//// OneImportCuresAll
module mkOneImportCuresAll(Empty);
   FIFO#(Bool) first <- mkFIFO;                         // error: T0007 add `import FIFO :: *;`
   FIFO#(Bool) second <- mkFIFO;
   rule move; second.enq(first.first); endrule
endmodule

//// AllMissingProvisos
function Bit#(n) both(a x, b y);                        // error: T0030 `provisos (Ord#(a), Bits#(b, n))`
   return x > x ? pack(y) : 0;
endfunction
