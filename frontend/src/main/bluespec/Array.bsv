// Functions on the arrays of the language, whose length is known during elaboration.
package Array;

export arrayLength, genWith, replicate, select, update, append, take, takeTail, takeAt, reverse;
export map, zip, zipWith, unzip, foldr, foldl, fold, elem, any, all, joinActions;
export mapM, mapM_, zipWithM, genWithM, replicateM, arrayToList, listToArray;

function Array#(a) genWith(Integer length, function a f(Integer i)) = primArrayGenerate(length, f);
function Array#(a) replicate(Integer length, a x) = primArrayNew(length, x);
function List#(a) arrayToList(Array#(a) xs) = primArrayToList(xs);
function Array#(a) listToArray(List#(a) xs) = primListToArray(xs);

function a select(Array#(a) xs, ix index) provisos (PrimIndex#(ix, dx)) =
   primSelectFn(noPosition, xs, index);

function Array#(a) update(Array#(a) xs, ix index, a x) provisos (PrimIndex#(ix, dx)) =
   primUpdateFn(noPosition, xs, index, x);

function Array#(a) append(Array#(a) xs, Array#(a) ys) = primArrayAppend(xs, ys);
function Array#(a) reverse(Array#(a) xs) = primArrayReverse(xs);

function Array#(a) takeAt(Integer from, Integer count, Array#(a) xs) =
   0 <= from && 0 <= count && from + count <= arrayLength(xs)
      ? primArraySlice(from, count, xs)
      : error("an array of " + integerToString(arrayLength(xs)) + " elements does not have "
              + integerToString(count) + " from position " + integerToString(from));

function Array#(a) take(Integer count, Array#(a) xs) = takeAt(0, count, xs);
function Array#(a) takeTail(Integer count, Array#(a) xs) =
   takeAt(arrayLength(xs) - count, count, xs);

function Array#(b) map(function b f(a x), Array#(a) xs) = primArrayMap(f, xs);

function Array#(c) zipWith(function c f(a x, b y), Array#(a) xs, Array#(b) ys) =
   primArrayZipWith(f, xs, ys);

function Array#(Tuple2#(a, b)) zip(Array#(a) xs, Array#(b) ys) = zipWith(tuple2, xs, ys);

function Tuple2#(Array#(a), Array#(b)) unzip(Array#(Tuple2#(a, b)) pairs) =
   tuple2(map(tpl_1, pairs), map(primSecond, pairs));

function b foldr(function b f(a x, b y), b seed, Array#(a) xs) = primArrayFoldr(f, seed, xs);
function b foldl(function b f(b y, a x), b seed, Array#(a) xs) = primArrayFoldl(f, seed, xs);

function a fold(function a f(a x, a y), Array#(a) xs) =
   arrayLength(xs) == 0 ? error("Array::fold is applied to the empty array") : primArrayFold(f, xs);

function Bool any(function Bool test(a x), Array#(a) xs) = primArrayAny(map(test, xs));
function Bool all(function Bool test(a x), Array#(a) xs) = primArrayAll(map(test, xs));
function Bool elem(a x, Array#(a) xs) provisos (Eq#(a)) = any(\== (x), xs);
function Action joinActions(Array#(Action) actions) = foldr(primActionJoin, noAction, actions);

function m#(Array#(b)) mapM(function m#(b) f(a x), Array#(a) xs) provisos (Monad#(m)) =
   primArraySequence(map(f, xs));

function m#(void) mapM_(function m#(b) f(a x), Array#(a) xs) provisos (Monad#(m)) =
   liftM(constFn(primUnit), mapM(f, xs));

function m#(Array#(c)) zipWithM(function m#(c) f(a x, b y), Array#(a) xs, Array#(b) ys)
   provisos (Monad#(m)) = primArraySequence(zipWith(f, xs, ys));

function m#(Array#(a)) genWithM(Integer length, function m#(a) f(Integer i)) provisos (Monad#(m)) =
   primArraySequence(genWith(length, f));

function m#(Array#(a)) replicateM(Integer length, m#(a) step) provisos (Monad#(m)) =
   primArraySequence(replicate(length, step));

endpackage
