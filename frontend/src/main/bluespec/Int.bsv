// Int is in the Prelude; this package lets older designs go on importing it.
package Int;

export Int;

endpackage
