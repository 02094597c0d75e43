// Wires are in the Prelude; this package lets older designs go on importing them.
package RWire;

export RWire(..), mkRWire;

endpackage
