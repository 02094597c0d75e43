// The number of ones in a bit vector, by circuits of several shapes.
package PopCount;

import List :: *;
import Tabulate :: *;
import Wallace :: *;

export popCountNaive, popCountTree, popCountWallace;
export popCountTable, popCountTableTree, popCountTableWallace;

// The count of each slice of x, as count gives it. The last slice is filled with zeros.
function List#(Bit#(m)) counts(function Bit#(m) count(Bit#(k) slice), Bit#(n) x);
   function Bit#(m) ofSlice(Integer i) = count(primBitSlice(x, i * valueOf(k)));
   return map(ofSlice, upto(0, max(valueOf(TDiv#(n, k)), 1) - 1));
endfunction

function Bit#(m) countBit(Bit#(1) b) = primBitSlice(b, 0);
function Bit#(m) countNibble(Bit#(4) nibble) = popCountTable(nibble);

function Bit#(m) popCountNaive(Bit#(n) x) = foldl1(\+ , counts(countBit, x));
function Bit#(m) popCountTree(Bit#(n) x) = fold(\+ , counts(countBit, x));
function Bit#(m) popCountTable(Bit#(n) x) = tabulate(popCountNaive, x);
function Bit#(m) popCountTableTree(Bit#(n) x) = fold(\+ , counts(countNibble, x));

function Bit#(m) popCountWallace(Bit#(n) x) = wallaceAdd(List#(Bit#(m))'(counts(countBit, x)));

function Bit#(m) popCountTableWallace(Bit#(n) x) =
   wallaceAdd(List#(Bit#(m))'(counts(countNibble, x)));

endpackage
