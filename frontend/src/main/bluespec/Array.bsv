// Functions on the arrays of the language, whose length is known during elaboration.
package Array;

import List::*;

export arrayToList, listToArray, packArray, unpackArray, genWith;
export append, concat, takeAt, reverse, growLeft, growRight, shrinkLeft, shrinkRight;
export map, zip, zip3, zip4, unzip, zipWith, zipWith3;
export foldr, foldl, foldr1, foldl1, fold, scanr, scanl, elem, any, all;

function Array#(a) genWith(Integer count, function a f(Integer i)) = primArrayGenerate(count, f);
function List#(a) arrayToList(Array#(a) xs) = primArrayToList(xs);
function Array#(a) listToArray(List#(a) xs) = primListToArray(xs);

// The result, provided that so many elements of this width make up the total.
function b totalling(Integer count, Integer width, Integer total, b result) =
   count * width == total
      ? result
      : error(integerToString(count) + " elements of " + integerToString(width)
              + " bits do not make " + integerToString(total));

// Element zero is at the least significant end.
function Bit#(total) packArray(Array#(a) xs) provisos (Bits#(a, width)) =
   totalling(arrayLength(xs), valueOf(width), valueOf(total), primBitJoin(map(pack, xs)));

function Array#(a) unpackArray(Bit#(total) bits, Integer count) provisos (Bits#(a, width));
   function a element(Integer i) = unpack(primBitSlice(bits, i * valueOf(width)));
   return totalling(count, valueOf(width), valueOf(total), genWith(count, element));
endfunction

function Array#(a) append(Array#(a) xs, Array#(a) ys) = primArrayAppend(xs, ys);
function Array#(a) concat(Array#(Array#(a)) rows) = foldr(append, listToArray(nil), rows);
function Array#(a) reverse(Array#(a) xs) = primArrayReverse(xs);

function Array#(a) takeAt(Array#(a) xs, Integer from, Integer count) =
   0 <= from && 0 <= count && from + count <= arrayLength(xs)
      ? primArraySlice(from, count, xs)
      : error("an array of " + integerToString(arrayLength(xs)) + " elements does not have "
              + integerToString(count) + " from position " + integerToString(from));

// These add undefined elements, or drop elements. Element zero is on the right.
function Array#(a) growRight(Array#(a) xs, Integer by) = append(primArrayNew(by, ?), xs);
function Array#(a) growLeft(Array#(a) xs, Integer by) = append(xs, primArrayNew(by, ?));
function Array#(a) shrinkRight(Array#(a) xs, Integer by) = takeAt(xs, by, arrayLength(xs) - by);
function Array#(a) shrinkLeft(Array#(a) xs, Integer by) = takeAt(xs, 0, arrayLength(xs) - by);

function Array#(b) map(function b f(a x), Array#(a) xs) = primArrayMap(f, xs);

function Array#(c) zipWith(function c f(a x, b y), Array#(a) xs, Array#(b) ys) =
   primArrayZipWith(f, xs, ys);

function Array#(d) zipWith3(function d f(a x, b y, c z), Array#(a) xs, Array#(b) ys, Array#(c) zs) =
   zipWith(id, zipWith(f, xs, ys), zs);

function Array#(Tuple2#(a, b)) zip(Array#(a) xs, Array#(b) ys) = zipWith(tuple2, xs, ys);

function Array#(Tuple3#(a, b, c)) zip3(Array#(a) xs, Array#(b) ys, Array#(c) zs) =
   zip(xs, zip(ys, zs));

function Array#(Tuple4#(a, b, c, d)) zip4(Array#(a) ws, Array#(b) xs, Array#(c) ys, Array#(d) zs) =
   zip(ws, zip3(xs, ys, zs));

function Tuple2#(Array#(a), Array#(b)) unzip(Array#(Tuple2#(a, b)) pairs) =
   tuple2(map(tpl_1, pairs), map(primSecond, pairs));

function b foldr(function b f(a x, b y), b seed, Array#(a) xs) = primArrayFoldr(f, seed, xs);
function b foldl(function b f(b y, a x), b seed, Array#(a) xs) = primArrayFoldl(f, seed, xs);
function a foldr1(function a f(a x, a y), Array#(a) xs) = List::foldr1(f, arrayToList(xs));
function a foldl1(function a f(a x, a y), Array#(a) xs) = List::foldl1(f, arrayToList(xs));
function a fold(function a f(a x, a y), Array#(a) xs) = List::fold(f, arrayToList(xs));

function Array#(b) scanr(function b f(a x, b y), b seed, Array#(a) xs) =
   listToArray(List::scanr(f, seed, arrayToList(xs)));

function Array#(b) scanl(function b f(b y, a x), b seed, Array#(a) xs) =
   listToArray(List::scanl(f, seed, arrayToList(xs)));

function Bool any(function Bool test(a x), Array#(a) xs) = primArrayAny(map(test, xs));
function Bool all(function Bool test(a x), Array#(a) xs) = primArrayAll(map(test, xs));
function Bool elem(a x, Array#(a) xs) provisos (Eq#(a)) = any(\== (x), xs);

endpackage
