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
