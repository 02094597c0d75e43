// The package that every other package imports. Each included file covers one topic.
//
// Names that start with "prim" belong to the compiler and the library: either the compiler
// implements them (import "primitive"), or the code it generates calls them.
package Prelude;

`include "prelude/Types.bsvi"
`include "prelude/Classes.bsvi"
`include "prelude/BitPrimitives.bsvi"
`include "prelude/StaticPrimitives.bsvi"
`include "prelude/ControlPrimitives.bsvi"
`include "prelude/ModulePrimitives.bsvi"
`include "prelude/Monads.bsvi"
`include "prelude/Modules.bsvi"
`include "prelude/Indexing.bsvi"

endpackage
