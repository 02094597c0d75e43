// Connecting inouts without the Connectable class.
package Inout;

export vInoutConnect;

function m#(Empty) vInoutConnect(Inout#(a) x, Inout#(a) y)
   provisos (IsModule#(m, c), Bits#(a, n)) = primEmptyModule(primConnectInouts(x, y));

endpackage
