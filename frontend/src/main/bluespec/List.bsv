// Lists, whose length is known during elaboration but is not part of their type.
package List;

export List(..);
export \:> , \<: , \!! , isNull, \null , folduM;
export nil, cons, upto, replicate, append, concat;
export select, selectM, update, oneHotSelect, head, last, tail, init, take, drop, length;
export filter, find, lookup, lookupAll, takeWhile, takeWhileRev, dropWhile, dropWhileRev;
export rotate, rotateR, reverse, transpose, sort, sortBy, group, groupBy;
export elem, any, all, \or , \and ;
export zip, zip3, zip4, unzip, map, zipWith, zipWith3, zipWith4;
export foldr, foldl, foldr1, foldl1, fold, mapPairs, mapn, foldn, joinActions, joinRules;
export scanr, sscanr, scanl, sscanl, mapAccumL, mapAccumR;
export \sequence , mapM, mapM_, zipWithM, zipWithM_, zipWith3M, replicateM, foldlM, foldrM, foldM;

// Building.

function List#(a) \:> (a x, List#(a) xs) = cons(x, xs);
function List#(a) \<: (List#(a) xs, a x) = append(xs, cons(x, nil));

function List#(Integer) upto(Integer first, Integer limit) =
   first > limit ? nil : cons(first, upto(first + 1, limit));

function List#(a) replicate(Integer count, a x) =
   count <= 0 ? nil : cons(x, replicate(count - 1, x));

function List#(a) append(List#(a) xs, List#(a) ys) = foldr(cons, ys, xs);
function List#(a) concat(List#(List#(a)) xss) = foldr(append, nil, xss);

// Elements and parts.

function Bool \null (List#(a) xs) = isNull(xs);
function a \!! (List#(a) xs, Integer index) = select(xs, index);

function a select(List#(a) xs, ix index) provisos (PrimIndex#(ix, dx)) =
   primSelectFn(noPosition, xs, index);

// Invalid if there is no such element.
function Maybe#(a) selectM(List#(a) xs, ix index) provisos (PrimIndex#(ix, dx));
   function Maybe#(a) from(Integer i, List#(a) ys) =
      isNull(ys) || !inLiteralRange(index, i)
         ? tagged Invalid
         : (index == fromInteger(i) ? tagged Valid head(ys) : from(i + 1, tail(ys)));
   return from(0, xs);
endfunction

function List#(a) update(List#(a) xs, ix index, a x) provisos (PrimIndex#(ix, dx)) =
   primUpdateFn(noPosition, xs, index, x);

function a oneHotSelect(List#(Bool) selectors, List#(a) xs) provisos (Bits#(a, n));
   function Bit#(n) masked(Bool selected, a x) = selected ? pack(x) : 0;
   return unpack(foldr(\| , 0, zipWith(masked, selectors, xs)));
endfunction

function b noElements(String name) = error("List::" + name + " is applied to the empty list");

function a head(List#(a) xs) = xs matches tagged Cons { _1: .x, _2: .* } ? x : noElements("head");

function List#(a) tail(List#(a) xs) =
   xs matches tagged Cons { _1: .*, _2: .rest } ? rest : noElements("tail");

function a last(List#(a) xs) = isNull(xs) ? noElements("last") : head(reverse(xs));
function List#(a) init(List#(a) xs) = isNull(xs) ? noElements("init") : take(length(xs) - 1, xs);
function Integer length(List#(a) xs) = listLength(xs);

// A negative count, like one that is too large, stands for the whole list.
function List#(a) take(Integer count, List#(a) xs) =
   count == 0 || isNull(xs) ? nil : cons(head(xs), take(count - 1, tail(xs)));

function List#(a) drop(Integer count, List#(a) xs) =
   count == 0 || isNull(xs) ? xs : drop(count - 1, tail(xs));

// Searching.

function List#(a) filter(function Bool test(a x), List#(a) xs);
   function List#(a) keep(a x, List#(a) rest) = test(x) ? cons(x, rest) : rest;
   return foldr(keep, nil, xs);
endfunction

function Maybe#(a) find(function Bool test(a x), List#(a) xs);
   function Maybe#(a) prefer(a x, Maybe#(a) later) = test(x) ? tagged Valid x : later;
   return foldr(prefer, tagged Invalid, xs);
endfunction

function Bool hasKey(k key, Tuple2#(k, v) entry) provisos (Eq#(k)) = tpl_1(entry) == key;

function Maybe#(v) lookup(k key, List#(Tuple2#(k, v)) entries) provisos (Eq#(k)) =
   fmap(primSecond, find(hasKey(key), entries));

function List#(v) lookupAll(k key, List#(Tuple2#(k, v)) entries) provisos (Eq#(k)) =
   map(primSecond, filter(hasKey(key), entries));

function List#(a) takeWhile(function Bool test(a x), List#(a) xs) =
   !isNull(xs) && test(head(xs)) ? cons(head(xs), takeWhile(test, tail(xs))) : nil;

function List#(a) dropWhile(function Bool test(a x), List#(a) xs) =
   !isNull(xs) && test(head(xs)) ? dropWhile(test, tail(xs)) : xs;

function List#(a) takeWhileRev(function Bool test(a x), List#(a) xs) =
   reverse(takeWhile(test, reverse(xs)));

function List#(a) dropWhileRev(function Bool test(a x), List#(a) xs) =
   reverse(dropWhile(test, reverse(xs)));

function Bool \or (List#(Bool) xs) = foldr(\|| , False, xs);
function Bool \and (List#(Bool) xs) = foldr(\&& , True, xs);
function Bool any(function Bool test(a x), List#(a) xs) = \or (map(test, xs));
function Bool all(function Bool test(a x), List#(a) xs) = \and (map(test, xs));
function Bool elem(a x, List#(a) xs) provisos (Eq#(a)) = any(\== (x), xs);

// Rearranging.

function List#(a) rotate(List#(a) xs) = append(drop(1, xs), take(1, xs));
function List#(a) rotateR(List#(a) xs) = isNull(xs) ? xs : cons(last(xs), init(xs));
function List#(a) reverse(List#(a) xs) = foldl(flip(cons), nil, xs);

// Rows that are too short are left out of the later columns.
function List#(List#(a)) transpose(List#(List#(a)) rows);
   List#(List#(a)) remaining = filter(compose(\not , isNull), rows);
   return isNull(remaining) ? nil : cons(map(head, remaining), transpose(map(tail, remaining)));
endfunction

function List#(a) sort(List#(a) xs) provisos (Ord#(a)) = sortBy(compare, xs);

// Every second element, starting with the first.
function List#(a) alternate(List#(a) xs) = mapPairs(constFn, id, xs);

// A merge sort. It is not stable, but leaves equal elements in the order that bsc's does.
function List#(a) sortBy(function Ordering order(a x, a y), List#(a) xs);
   function List#(a) merge(List#(a) left, List#(a) right);
      if (isNull(left) || isNull(right))
         return append(left, right);
      else if (order(head(left), head(right)) == GT)
         return cons(head(right), merge(left, tail(right)));
      else
         return cons(head(left), merge(tail(left), right));
   endfunction
   return isNull(drop(1, xs))
      ? xs
      : merge(sortBy(order, alternate(tail(xs))), sortBy(order, alternate(xs)));
endfunction

function List#(List#(a)) group(List#(a) xs) provisos (Eq#(a)) = groupBy(\== , xs);

function List#(List#(a)) groupBy(function Bool alike(a x, a y), List#(a) xs) =
   xs matches tagged Cons { _1: .x, _2: .rest }
      ? cons(cons(x, takeWhile(alike(x), rest)), groupBy(alike, dropWhile(alike(x), rest)))
      : nil;

// Mapping. A result is as long as the shortest argument.

function List#(b) map(function b f(a x), List#(a) xs) =
   xs matches tagged Cons { _1: .x, _2: .rest } ? cons(f(x), map(f, rest)) : nil;

function List#(c) zipWith(function c f(a x, b y), List#(a) xs, List#(b) ys) =
   isNull(xs) || isNull(ys) ? nil : cons(f(head(xs), head(ys)), zipWith(f, tail(xs), tail(ys)));

function List#(d) zipWith3(function d f(a x, b y, c z), List#(a) xs, List#(b) ys, List#(c) zs) =
   zipWith(id, zipWith(f, xs, ys), zs);

function List#(e) zipWith4(function e f(a w, b x, c y, d z),
                           List#(a) ws, List#(b) xs, List#(c) ys, List#(d) zs) =
   zipWith(id, zipWith3(f, ws, xs, ys), zs);

function List#(Tuple2#(a, b)) zip(List#(a) xs, List#(b) ys) = zipWith(tuple2, xs, ys);

function List#(Tuple3#(a, b, c)) zip3(List#(a) xs, List#(b) ys, List#(c) zs) = zip(xs, zip(ys, zs));

function List#(Tuple4#(a, b, c, d)) zip4(List#(a) ws, List#(b) xs, List#(c) ys, List#(d) zs) =
   zip(ws, zip3(xs, ys, zs));

function Tuple2#(List#(a), List#(b)) unzip(List#(Tuple2#(a, b)) pairs) =
   tuple2(map(tpl_1, pairs), map(primSecond, pairs));

function List#(b) mapPairs(function b pair(a x, a y), function b single(a x), List#(a) xs) =
   primArrayToList(primArrayPairs(pair, single, primListToArray(xs)));

// Each step gives one result and the elements that it has not consumed.
function List#(b) mapn(function Tuple2#(b, List#(a)) step(List#(a) ys), List#(a) xs);
   Tuple2#(b, List#(a)) outcome = step(xs);
   return isNull(xs) ? nil : cons(tpl_1(outcome), mapn(step, primSecond(outcome)));
endfunction

// Folding.

function b foldr(function b f(a x, b y), b seed, List#(a) xs) = primListFoldr(f, seed, xs);

function b foldl(function b f(b y, a x), b seed, List#(a) xs) =
   xs matches tagged Cons { _1: .x, _2: .rest } ? foldl(f, f(seed, x), rest) : seed;

function a foldr1(function a f(a x, a y), List#(a) xs) =
   isNull(xs) ? noElements("foldr1") : foldr(f, last(xs), init(xs));

function a foldl1(function a f(a x, a y), List#(a) xs) =
   isNull(xs) ? noElements("foldl1") : foldl(f, head(xs), tail(xs));

function a fold(function a f(a x, a y), List#(a) xs) =
   isNull(xs) ? noElements("fold") : primArrayFold(f, primListToArray(xs));

// Applies mapn until one element is left.
function a foldn(function Tuple2#(a, List#(a)) step(List#(a) ys), List#(a) xs) =
   isNull(xs) ? noElements("foldn") : (isNull(tail(xs)) ? head(xs) : foldn(step, mapn(step, xs)));

function Action joinActions(List#(Action) actions) = foldr(primActionJoin, noAction, actions);
function Rules joinRules(List#(Rules) parts) = foldr(rJoin, emptyRules, parts);

function List#(b) scanr(function b f(a x, b y), b seed, List#(a) xs) =
   reverse(scanl(flip(f), seed, reverse(xs)));

function List#(b) sscanr(function b f(a x, b y), b seed, List#(a) xs) = init(scanr(f, seed, xs));

function List#(b) scanl(function b f(b y, a x), b seed, List#(a) xs) =
   cons(seed, sscanl(f, seed, xs));

function List#(b) sscanl(function b f(b y, a x), b seed, List#(a) xs) =
   isNull(xs) ? nil : scanl(f, f(seed, head(xs)), tail(xs));

function Tuple2#(s, List#(b)) mapAccumL(function Tuple2#(s, b) f(s state, a x), s seed,
                                        List#(a) xs);
   Tuple2#(s, b) first = f(seed, head(xs));
   Tuple2#(s, List#(b)) rest = mapAccumL(f, tpl_1(first), tail(xs));
   return isNull(xs) ? tuple2(seed, nil)
                     : tuple2(tpl_1(rest), cons(primSecond(first), primSecond(rest)));
endfunction

function Tuple2#(s, List#(b)) mapAccumR(function Tuple2#(s, b) f(s state, a x), s seed,
                                        List#(a) xs);
   Tuple2#(s, List#(b)) backward = mapAccumL(f, seed, reverse(xs));
   return tuple2(tpl_1(backward), reverse(primSecond(backward)));
endfunction

// Actions and modules.

function m#(List#(a)) \sequence (List#(m#(a)) steps) provisos (Monad#(m)) =
   liftM(primArrayToList, primArraySequence(primListToArray(steps)));

function m#(List#(b)) mapM(function m#(b) f(a x), List#(a) xs) provisos (Monad#(m)) =
   \sequence (map(f, xs));

function m#(void) mapM_(function m#(b) f(a x), List#(a) xs) provisos (Monad#(m)) =
   liftM(constFn(primUnit), mapM(f, xs));

function m#(List#(c)) zipWithM(function m#(c) f(a x, b y), List#(a) xs, List#(b) ys)
   provisos (Monad#(m)) = \sequence (zipWith(f, xs, ys));

function m#(void) zipWithM_(function m#(c) f(a x, b y), List#(a) xs, List#(b) ys)
   provisos (Monad#(m)) = mapM_(id, zipWith(f, xs, ys));

function m#(List#(d)) zipWith3M(function m#(d) f(a x, b y, c z),
                                List#(a) xs, List#(b) ys, List#(c) zs)
   provisos (Monad#(m)) = \sequence (zipWith3(f, xs, ys, zs));

function m#(List#(a)) replicateM(Integer count, m#(a) step) provisos (Monad#(m)) =
   \sequence (replicate(count, step));

function m#(b) foldlM(function m#(b) f(b y, a x), b seed, List#(a) xs) provisos (Monad#(m));
   function m#(b) rest(b next) = foldlM(f, next, tail(xs));
   return isNull(xs) ? \return (seed) : \bind (f(seed, head(xs)), rest);
endfunction

function m#(b) foldrM(function m#(b) f(a x, b y), b seed, List#(a) xs) provisos (Monad#(m)) =
   foldlM(flip(f), seed, reverse(xs));

// Combines neighbours until one is left. An element left over goes through the second function.
function m#(a) folduM(function m#(a) pair(a x, a y), function m#(a) single(a x), List#(a) xs)
   provisos (Monad#(m));
   if (isNull(xs))
      return noElements("foldM");
   else if (isNull(tail(xs)))
      return \return (head(xs));
   else
      return \bind (\sequence (mapPairs(pair, single, xs)), folduM(pair, single));
endfunction

function m#(a) foldM(function m#(a) f(a x, a y), List#(a) xs) provisos (Monad#(m)) =
   folduM(f, \return , xs);

endpackage
