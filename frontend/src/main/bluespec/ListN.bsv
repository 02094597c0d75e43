// Lists whose length is part of their type: Vector's operations on a type of another name.
package ListN;

import Connectable::*;
import List::*;
import Vector::*;

export ListN;
export toList, toListN, newListN, genList, genListN;
export replicate, genWith, nil, cons, \:> , append, concat;
export select, \!! , update, head, last, tail, init, take, takeTail, takeAt;
export rotate, rotateR, reverse, transpose, transposeLN, elem, any, all, \or , \and ;
export zip, zip3, zip4, zipAny, unzip, map, zipWith, zipWithAny, zipWith3, zipWithAny3;
export foldr, foldl, foldr1, foldl1, fold, mapPairs, joinActions, joinRules;
export scanr, sscanr, scanl, sscanl, mapAccumL, mapAccumR;
export \sequence , mapM, mapM_, zipWithM, zipWithM_, zipWith3M, genWithM, replicateM;
export foldlM, foldrM, foldM;

// Represented, like a vector, as an Array of its length.
import "primitive" typedef ListN#(numeric type n, type a);

// Vector's source, read again with its type standing for this one.
typedef ListN Vector;

`include "vector/Building.bsvi"
`include "vector/Instances.bsvi"
`include "vector/Rearranging.bsvi"
`include "vector/Traversing.bsvi"

function ListN#(n, a) toListN(List#(a) xs) = toVector(xs);
function ListN#(n, Integer) genListN() = genList;
function ListN#(n, a) newListN() = newVector;
function ListN#(n1, a) \:> (a x, ListN#(n, a) xs) provisos (Add#(1, n, n1)) = cons(x, xs);
function a \!! (ListN#(n, a) xs, Integer index) = select(xs, index);

instance Connectable#(ListN#(n, a), ListN#(n, b)) provisos (Connectable#(a, b));
   module mkConnection#(ListN#(n, a) xs, ListN#(n, b) ys)(Empty);
      zipWithM_(mkConnection, xs, ys);
   endmodule
endinstance

instance Generic#(ListN#(n, a),
                  Meta#(MetaData#("ListN", "ListN", Tuple2#(NumArg#(n), StarArg#(a)), 1),
                        Vector::Vector#(n, Conc#(a))));
   function from(xs) = tagged Meta primCast(map(Conc, xs));
   function to(v) = primCast(Vector::map(primUnconc, v.Meta));
endinstance

endpackage
