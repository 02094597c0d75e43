// Lists that are joined in constant time, and flattened once they are complete.
package UnitAppendList;

typedef union tagged {
   void NoItems;
   a One;
   Tuple2#(UAList#(a), UAList#(a)) Append;
} UAList#(type a);

instance DefaultValue#(UAList#(a));
   defaultValue = tagged NoItems;
endinstance

function UAList#(a) uaAppend(UAList#(a) xs, UAList#(a) ys) = tagged Append tuple2(xs, ys);

instance Functor#(UAList);
   function fmap(f, items) = uaMap(f, items);
endinstance

// The items, followed by the rest.
function List#(a) flatten0(UAList#(a) items, List#(a) rest) =
   case (items) matches
      tagged NoItems: return rest;
      tagged One .x: return cons(x, rest);
      tagged Append {.left, .right}: return flatten0(left, flatten0(right, rest));
   endcase;

function List#(a) flatten(UAList#(a) items) = flatten0(items, nil);

function UAList#(b) uaMap(function b f(a x), UAList#(a) items) =
   case (items) matches
      tagged NoItems: return tagged NoItems;
      tagged One .x: return tagged One f(x);
      tagged Append {.left, .right}: return uaAppend(uaMap(f, left), uaMap(f, right));
   endcase;

function m#(UAList#(b)) uaMapM(function m#(b) f(a x), UAList#(a) items) provisos (Monad#(m)) =
   case (items) matches
      tagged NoItems: return \return (tagged NoItems);
      tagged One .x: return liftM(One, f(x));
      tagged Append {.left, .right}: return liftM2(uaAppend, uaMapM(f, left), uaMapM(f, right));
   endcase;

endpackage
