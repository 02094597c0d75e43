// Ordered maps for use during elaboration, as height-balanced trees.
package TreeMap;

export TreeMap, empty, singleton, isEmpty, size, member, lookup, insert, insertWith;
export foldr, foldrWithKey, toList, fromList;

typedef union tagged {
   void Leaf;
   struct {
      Integer height;
      TreeMap#(k, v) left;
      Tuple2#(k, v) entry;
      TreeMap#(k, v) right;
   } Node;
} TreeMap#(type k, type v);

function TreeMap#(k, v) empty() = tagged Leaf;
function TreeMap#(k, v) singleton(k key, v value) = node(empty, tuple2(key, value), empty);
function Integer heightOf(TreeMap#(k, v) tree) = tree matches tagged Node .n ? n.height : 0;
function Bool isEmpty(TreeMap#(k, v) tree) = heightOf(tree) == 0;
function Integer size(TreeMap#(k, v) tree) = foldr(constFn(\+ (1)), 0, tree);

function TreeMap#(k, v) node(TreeMap#(k, v) left, Tuple2#(k, v) entry, TreeMap#(k, v) right) =
   tagged Node { height: 1 + max(heightOf(left), heightOf(right)), left: left, entry: entry,
                 right: right };

// As node, for sides whose heights may differ by two.
function TreeMap#(k, v) balanced(TreeMap#(k, v) left, Tuple2#(k, v) entry, TreeMap#(k, v) right);
   if (left matches tagged Node .l &&& l.height > heightOf(right) + 1)
      return l.right matches tagged Node .m &&& m.height > heightOf(l.left)
         ? node(node(l.left, l.entry, m.left), m.entry, node(m.right, entry, right))
         : node(l.left, l.entry, node(l.right, entry, right));
   else if (right matches tagged Node .r &&& r.height > heightOf(left) + 1)
      return r.left matches tagged Node .m &&& m.height > heightOf(r.right)
         ? node(node(left, entry, m.left), m.entry, node(m.right, r.entry, r.right))
         : node(node(left, entry, r.left), r.entry, r.right);
   else
      return node(left, entry, right);
endfunction

// If the key is there already, its value becomes combine(value, old value).
function TreeMap#(k, v) insertWith(function v combine(v fresh, v old), k key, v value,
                                   TreeMap#(k, v) tree) provisos (Ord#(k));
   if (tree matches tagged Node .n)
      case (compare(key, tpl_1(n.entry)))
         LT: return balanced(insertWith(combine, key, value, n.left), n.entry, n.right);
         GT: return balanced(n.left, n.entry, insertWith(combine, key, value, n.right));
         default: return node(n.left, tuple2(key, combine(value, primSecond(n.entry))), n.right);
      endcase
   else
      return singleton(key, value);
endfunction

function TreeMap#(k, v) insert(k key, v value, TreeMap#(k, v) tree) provisos (Ord#(k)) =
   insertWith(constFn, key, value, tree);

function Maybe#(v) lookup(k key, TreeMap#(k, v) tree) provisos (Ord#(k));
   if (tree matches tagged Node .n)
      case (compare(key, tpl_1(n.entry)))
         LT: return lookup(key, n.left);
         GT: return lookup(key, n.right);
         default: return tagged Valid primSecond(n.entry);
      endcase
   else
      return tagged Invalid;
endfunction

function Bool member(k key, TreeMap#(k, v) tree) provisos (Ord#(k)) = isValid(lookup(key, tree));

function b foldrWithKey(function b f(k key, v value, b rest), b seed, TreeMap#(k, v) tree) =
   tree matches tagged Node .n
      ? foldrWithKey(f, uncurry(f, n.entry, foldrWithKey(f, seed, n.right)), n.left)
      : seed;

function b foldr(function b f(v value, b rest), b seed, TreeMap#(k, v) tree) =
   foldrWithKey(constFn(f), seed, tree);

function List#(Tuple2#(k, v)) toList(TreeMap#(k, v) tree) = foldrWithKey(curry(cons), nil, tree);

function TreeMap#(k, v) fromList(List#(Tuple2#(k, v)) entries) provisos (Ord#(k)) =
   primListFoldr(uncurry(insert), empty, entries);

endpackage
