// IEEE 754 binary floating point of any size, as functions and as pipelined servers.
package FloatingPoint;

import ClientServer :: *;
import FIFO :: *;
import FixedPoint :: *;
import GetPut :: *;
import List :: *;
import Real :: *;
import Recurrence_ :: *;

export FloatingPoint(..), Half, Float, Double, DoubleExtended;
export RoundMode(..), Exception(..), Disorder(..), FixedFloatCVT(..);
export zero, one, infinity, qnan, snan, nanQuiet;
export isNaN, isQNaN, isSNaN, isInfinity, isZero, isNegativeZero, isSubNormal, isOne;
export compareFP, addFP, multFP, divFP, sqrtFP, fract, convert;
export mkFloatingPointAdder, mkFloatingPointMultiplier, mkFloatingPointFusedMultiplyAccumulate;
export mkFloatingPointDivider, mkFloatingPointSquareRooter;

`include "floating/Format.bsvi"
`include "floating/Rounding.bsvi"
`include "floating/Operations.bsvi"
`include "floating/Conversions.bsvi"
`include "floating/Servers.bsvi"

endpackage
