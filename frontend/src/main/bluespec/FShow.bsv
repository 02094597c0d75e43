// FShow is in the Prelude; this package lets older designs go on importing it.
package FShow;

export FShow(..);

endpackage
