// The older name of FIFOLevel.
package LevelFIFO;

import FIFOLevel::*;

export FIFOLevel::*;

endpackage
