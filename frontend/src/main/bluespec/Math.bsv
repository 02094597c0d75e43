// All the packages for numbers, in one import.
package Math;

import Complex :: *;
import Divide :: *;
import FixedPoint :: *;
import FloatingPoint :: *;
import NumberTypes :: *;
import SquareRoot :: *;

export Complex :: *, Divide :: *, FixedPoint :: *, FloatingPoint :: *;
export NumberTypes :: *, SquareRoot :: *;

endpackage
