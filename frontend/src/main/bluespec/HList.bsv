// Lists whose elements have different types, all of which the list's own type records.
package HList;

typedef struct {} HNil deriving (Eq);
typedef struct { e hd; l tl; } HCons#(type e, type l) deriving (Eq);

HNil hNil = HNil {};

function HCons#(e, l) hCons(e x, l xs) = HCons { hd: x, tl: xs };

// The well-formed lists.
typeclass HList#(type l);
endtypeclass

instance HList#(HNil);
endinstance

instance HList#(HCons#(e, l)) provisos (HList#(l));
endinstance

typeclass HHead#(type l, type h) dependencies (l determines h);
   function h hHead(l xs);
endtypeclass

instance HHead#(HCons#(e, l), e);
   function hHead(xs) = xs.hd;
endinstance

typeclass HTail#(type l, type lt) dependencies (l determines lt);
   function lt hTail(l xs);
endtypeclass

instance HTail#(HCons#(e, l), l);
   function hTail(xs) = xs.tl;
endinstance

typeclass HLength#(type l, numeric type n) dependencies (l determines n);
endtypeclass

instance HLength#(HNil, 0);
endinstance

instance HLength#(HCons#(e, l), n1) provisos (HLength#(l, n), Add#(n, 1, n1));
endinstance

function Integer hLength(l xs) provisos (HLength#(l, n)) = valueOf(n);

typeclass HAppend#(type l, type l1, type l2) dependencies ((l, l1) determines l2);
   function l2 hAppend(l xs, l1 ys);
endtypeclass

instance HAppend#(HNil, l, l);
   function hAppend(xs, ys) = ys;
endinstance

instance HAppend#(HCons#(e, l), l1, HCons#(e, l2)) provisos (HAppend#(l, l1, l2));
   function hAppend(xs, ys) = hCons(xs.hd, hAppend(xs.tl, ys));
endinstance

// The inverse of hAppend.
typeclass HSplit#(type l, type l1, type l2) dependencies ((l, l1) determines l2);
   function Tuple2#(l1, l2) hSplit(l xs);
endtypeclass

instance HSplit#(l, HNil, l);
   function hSplit(xs) = tuple2(hNil, xs);
endinstance

instance HSplit#(HCons#(e, l), HCons#(e, l1), l2) provisos (HSplit#(l, l1, l2));
   function hSplit(xs);
      Tuple2#(l1, l2) rest = hSplit(xs.tl);
      return tuple2(hCons(xs.hd, rest.fst), rest.snd);
   endfunction
endinstance

// Reads or replaces the first element of type e.
typeclass Gettable#(type l, type e);
   function e getIt(l xs);
   function l putIt(l xs, e x);
endtypeclass

instance Gettable#(HCons#(e, l), e);
   function getIt(xs) = xs.hd;
   function putIt(xs, x) = hCons(x, xs.tl);
endinstance

instance Gettable#(HCons#(other, l), e) provisos (Gettable#(l, e));
   function getIt(xs) = getIt(xs.tl);
   function putIt(xs, x) = hCons(xs.hd, putIt(xs.tl, x));
endinstance

typedef HCons#(a, HNil) HList1#(type a);
typedef HCons#(a, HList1#(b)) HList2#(type a, type b);
typedef HCons#(a, HList2#(b, c)) HList3#(type a, type b, type c);
typedef HCons#(a, HList3#(b, c, d)) HList4#(type a, type b, type c, type d);
typedef HCons#(a, HList4#(b, c, d, e)) HList5#(type a, type b, type c, type d, type e);
typedef HCons#(a, HList5#(b, c, d, e, f)) HList6#(type a, type b, type c, type d, type e, type f);
typedef HCons#(a, HList6#(b, c, d, e, f, g))
   HList7#(type a, type b, type c, type d, type e, type f, type g);
typedef HCons#(a, HList7#(b, c, d, e, f, g, h))
   HList8#(type a, type b, type c, type d, type e, type f, type g, type h);

function HList1#(a) hList1(a x1) = hCons(x1, hNil);
function HList2#(a, b) hList2(a x1, b x2) = hCons(x1, hList1(x2));
function HList3#(a, b, c) hList3(a x1, b x2, c x3) = hCons(x1, hList2(x2, x3));
function HList4#(a, b, c, d) hList4(a x1, b x2, c x3, d x4) = hCons(x1, hList3(x2, x3, x4));
function HList5#(a, b, c, d, e) hList5(a x1, b x2, c x3, d x4, e x5) =
   hCons(x1, hList4(x2, x3, x4, x5));
function HList6#(a, b, c, d, e, f) hList6(a x1, b x2, c x3, d x4, e x5, f x6) =
   hCons(x1, hList5(x2, x3, x4, x5, x6));
function HList7#(a, b, c, d, e, f, g) hList7(a x1, b x2, c x3, d x4, e x5, f x6, g x7) =
   hCons(x1, hList6(x2, x3, x4, x5, x6, x7));
function HList8#(a, b, c, d, e, f, g, h) hList8(a x1, b x2, c x3, d x4, e x5, f x6, g x7, h x8) =
   hCons(x1, hList7(x2, x3, x4, x5, x6, x7, x8));

endpackage
