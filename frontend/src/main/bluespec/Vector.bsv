// Vectors, whose length is part of their type.
package Vector;

import List::*;

export Vector, Ascii, ConcatTuple(..), \:> , \!! ;
export toList, toVector, arrayToVector, vectorToArray, toChunks, fromChunks;
export newVector, genVector, genList, replicate, genWith, nil, cons, append, concat;
export select, update, head, last, tail, init, take, drop, takeTail, takeAt;
export rotate, rotateR, rotateBy, shiftInAt0, shiftInAtN, shiftOutFrom0, shiftOutFromN;
export reverse, transpose, transposeLN;
export elem, any, all, \or , \and , countElem, countIf, find, findElem, findIndex;
export rotateBitsBy, countOnesAlt, countLeadingZeros, readVReg, writeVReg;
export zip, zip3, zip4, zipAny, unzip, map, zipWith, zipWithAny, zipWith3, zipWithAny3, zipWith4;
export foldr, foldl, foldr1, foldl1, fold, mapPairs, joinActions, joinRules;
export scanr, sscanr, scanl, sscanl, mapAccumL, mapAccumR;
export \sequence , mapM, mapM_, zipWithM, zipWithM_, zipWith3M, genWithM, replicateM;
export foldlM, foldrM, foldM;

// A vector is represented as an Array of its length.
import "primitive" typedef Vector#(numeric type n, type a);

`include "vector/Building.bsvi"
`include "vector/Generic.bsvi"
`include "vector/Instances.bsvi"
`include "vector/Packing.bsvi"
`include "vector/Rearranging.bsvi"
`include "vector/Traversing.bsvi"

function Vector#(n1, a) \:> (a x, Vector#(n, a) v) provisos (Add#(1, n, n1)) = cons(x, v);
function a \!! (Vector#(n, a) v, Integer index) = select(v, index);

endpackage
