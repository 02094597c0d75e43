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

`include "prelude/Functions.bsvi"
`include "prelude/Monads.bsvi"
`include "prelude/Modules.bsvi"
`include "prelude/Domains.bsvi"
`include "prelude/Indexing.bsvi"
`include "prelude/Sequences.bsvi"
`include "prelude/Tuples.bsvi"
`include "prelude/TupleClasses.bsvi"

`include "prelude/Bit.bsvi"
`include "prelude/UInt.bsvi"
`include "prelude/Int.bsvi"
`include "prelude/Saturation.bsvi"
`include "prelude/Integer.bsvi"
`include "prelude/Real.bsvi"
`include "prelude/String.bsvi"
`include "prelude/Char.bsvi"
`include "prelude/Show.bsvi"
`include "prelude/Defaults.bsvi"
`include "prelude/Generics.bsvi"
`include "prelude/Ports.bsvi"
`include "prelude/Files.bsvi"
`include "prelude/Compilation.bsvi"
`include "prelude/ClassicOperators.bsvi"

`include "prelude/Registers.bsvi"
`include "prelude/ConcurrentRegisters.bsvi"
`include "prelude/Wires.bsvi"

endpackage
