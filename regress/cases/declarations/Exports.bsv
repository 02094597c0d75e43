//// Reexported
import Drawing::*;
UInt#(4) six = area(Shape'(tagged Box { width: 2, height: 3 }));
Integer sum = canvas + origin + Shapes::origin;

//// OwnNameHidesImported
import Shapes::*;
Bool origin = True;
Bool mine = origin;
Integer theirs = Shapes::origin;

//// VectorHidesList
import Vector::*;
import List::*;
Vector#(2, Bool) flags = replicate(True);

//// Unlisted
import Shapes::*;
Integer found = unlisted; // error: T0004

//// UnlistedQualified
import Shapes::*;
Integer found = Shapes::unlisted; // error: T0004

//// Abstract
import Shapes::*;
Bool found = secret.hidden; // error: T0139

//// UnknownExport
export missing; // error: T0009

//// PackageNotImported
export Vector::*; // error: T0009

//// LaterNameWins
import Shapes::*;
import Maps::*;
Integer chosen = origin;

//// IndirectImport
import Drawing::*;
Integer found = Shapes::origin;

//// ExportedTwice
export flag;
export flag; // error: T0122
Bool flag = True;

//// HiddenType
export light;
typedef enum { Off, On } Switch; // error: T0010
Switch light = On;
