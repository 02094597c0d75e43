// DefaultValue is in the Prelude; this package lets older designs go on importing it.
package DefaultValue;

export DefaultValue(..);

endpackage
