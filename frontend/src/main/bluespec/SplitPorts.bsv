// Ready-made ways to spread a struct, tuple or vector over several Verilog ports.
package SplitPorts;

import List::*;
import Vector::*;

export ShallowSplit(..), DeepSplit(..), NoSplit(..), unShallowSplit, unDeepSplit, unNoSplit;
export ShallowSplitPorts(..), DeepSplitPorts(..);

// Each field or element is split as its own type says.
typedef union tagged { a ShallowSplit; } ShallowSplit#(type a) deriving (Eq, Bits, FShow);

// Split all the way down to numbers, enums and unions.
typedef union tagged { a DeepSplit; } DeepSplit#(type a) deriving (Eq, Bits, FShow);

// One port, even inside a DeepSplit.
typedef union tagged { a NoSplit; } NoSplit#(type a) deriving (Eq, Bits, FShow);

function a unShallowSplit(ShallowSplit#(a) x) = x.ShallowSplit;
function a unDeepSplit(DeepSplit#(a) x) = x.DeepSplit;
function a unNoSplit(NoSplit#(a) x) = x.NoSplit;

typeclass ShallowSplitPorts#(type a, type p) dependencies (a determines p);
   type ShallowPortsOf#(type a) = p;
   function p shallowSplitPorts(a x);
   function a shallowUnsplitPorts(p ports);
   function List#(String) shallowSplitPortNames(a witness, String base);
endtypeclass

typeclass DeepSplitPorts#(type a, type p) dependencies (a determines p);
   type DeepPortsOf#(type a) = p;
   function p deepSplitPorts(a x);
   function a deepUnsplitPorts(p ports);
   function List#(String) deepSplitPortNames(a witness, String base);
endtypeclass

instance SplitPorts#(ShallowSplit#(a), p) provisos (ShallowSplitPorts#(a, p));
   function splitPorts(x) = shallowSplitPorts(x.ShallowSplit);
   function unsplitPorts(ports) = tagged ShallowSplit shallowUnsplitPorts(ports);
   function portNames(witness, base) = shallowSplitPortNames(witness.ShallowSplit, base);
endinstance

instance SplitPorts#(DeepSplit#(a), p) provisos (DeepSplitPorts#(a, p));
   function splitPorts(x) = deepSplitPorts(x.DeepSplit);
   function unsplitPorts(ports) = tagged DeepSplit deepUnsplitPorts(ports);
   function portNames(witness, base) = deepSplitPortNames(witness.DeepSplit, base);
endinstance

// Splits a generic representation r. The depth, Shallow or Deep, says how to split its fields.
typeclass Parts#(type depth, type r, type p) dependencies ((depth, r) determines p);
   function p splitParts(depth how, r x);
   function r joinParts(depth how, p ports);
   function List#(String) partNames(depth how, r witness, String base);
endtypeclass

typedef struct {} Shallow;
typedef struct {} Deep;

instance Parts#(Shallow, Conc#(a), p) provisos (SplitPorts#(a, p));
   function splitParts(how, x) = splitPorts(x.Conc);
   function joinParts(how, ports) = tagged Conc unsplitPorts(ports);
   function partNames(how, witness, base) = portNames(witness.Conc, base);
endinstance

instance Parts#(Deep, Conc#(a), p) provisos (DeepSplitPorts#(a, p));
   function splitParts(how, x) = deepSplitPorts(x.Conc);
   function joinParts(how, ports) = tagged Conc deepUnsplitPorts(ports);
   function partNames(how, witness, base) = deepSplitPortNames(witness.Conc, base);
endinstance

instance Parts#(depth, void, void);
   function splitParts(how, x) = x;
   function joinParts(how, ports) = ports;
   function partNames(how, witness, base) = List::nil;
endinstance

instance Parts#(depth, Tuple2#(r, s), Tuple2#(p, q))
   provisos (Parts#(depth, r, p), Parts#(depth, s, q));
   function splitParts(how, x) = tuple2(splitParts(how, x.fst), splitParts(how, x.snd));
   function joinParts(how, ports) = tuple2(joinParts(how, ports.fst), joinParts(how, ports.snd));
   function partNames(how, witness, base) =
      List::append(partNames(how, witness.fst, base), partNames(how, witness.snd, base));
endinstance

instance Parts#(depth, Vector#(n, r), Vector#(n, p)) provisos (Parts#(depth, r, p));
   function splitParts(how, x) = map(splitParts(how), x);
   function joinParts(how, ports) = map(joinParts(how), ports);
   function partNames(how, witness, base);
      function List#(String) element(Integer i) =
         partNames(how, r'(?), base + "_" + integerToString(i));
      return List::concat(List::map(element, upto(0, valueOf(n) - 1)));
   endfunction
endinstance

instance Parts#(depth, Meta#(m, r), p) provisos (Parts#(depth, r, p));
   function splitParts(how, x) = splitParts(how, x.Meta);
   function joinParts(how, ports) = tagged Meta joinParts(how, ports);
   function partNames(how, witness, base) = partNames(how, witness.Meta, base);
endinstance

instance Parts#(depth, Meta#(MetaField#(name, index), r), p) provisos (Parts#(depth, r, p));
   function splitParts(how, x) = splitParts(how, x.Meta);
   function joinParts(how, ports) = tagged Meta joinParts(how, ports);
   function partNames(how, witness, base) =
      partNames(how, witness.Meta, base + "_" + stringOf(name));
endinstance

instance ShallowSplitPorts#(a, p) provisos (Generic#(a, r), Parts#(Shallow, r, p));
   function shallowSplitPorts(x) = splitParts(Shallow {}, from(x));
   function shallowUnsplitPorts(ports) = to(joinParts(Shallow {}, ports));
   function shallowSplitPortNames(witness, base) = partNames(Shallow {}, r'(?), base);
endinstance

// Whether a type a, whose representation is r, has fields to split or is one port.
typeclass Descent#(type a, type r, type p) dependencies ((a, r) determines p);
   function p descend(a x, r witness);
   function a ascend(p ports, r witness);
   function List#(String) descentNames(a value, r witness, String base);
endtypeclass

instance Descent#(a, r, Port#(a));
   function descend(x, witness) = tagged Port x;
   function ascend(ports, witness) = ports.Port;
   function descentNames(value, witness, base) = List::cons(base, List::nil);
endinstance

instance Descent#(a, Meta#(MetaData#(name, pkg, arguments, 1), r), p)
   provisos (Generic#(a, whole), Parts#(Deep, whole, p));
   function descend(x, witness) = splitParts(Deep {}, from(x));
   function ascend(ports, witness) = to(joinParts(Deep {}, ports));
   function descentNames(value, witness, base) = partNames(Deep {}, whole'(?), base);
endinstance

instance DeepSplitPorts#(a, p) provisos (Generic#(a, r), Descent#(a, r, p));
   function deepSplitPorts(x) = descend(x, r'(?));
   function deepUnsplitPorts(ports) = ascend(ports, r'(?));
   function deepSplitPortNames(witness, base) = descentNames(witness, r'(?), base);
endinstance

instance DeepSplitPorts#(UInt#(n), Port#(UInt#(n)));
   function deepSplitPorts(x) = tagged Port x;
   function deepUnsplitPorts(ports) = ports.Port;
   function deepSplitPortNames(witness, base) = List::cons(base, List::nil);
endinstance

instance DeepSplitPorts#(Int#(n), Port#(Int#(n)));
   function deepSplitPorts(x) = tagged Port x;
   function deepUnsplitPorts(ports) = ports.Port;
   function deepSplitPortNames(witness, base) = List::cons(base, List::nil);
endinstance

instance DeepSplitPorts#(NoSplit#(a), Port#(a));
   function deepSplitPorts(x) = tagged Port x.NoSplit;
   function deepUnsplitPorts(ports) = tagged NoSplit ports.Port;
   function deepSplitPortNames(witness, base) = List::cons(base, List::nil);
endinstance

// The elements of a tuple are numbered from 1, rather than named after the pairs that hold them.
typeclass Elements#(type a, type p) dependencies (a determines p);
   function p splitElements(a x);
   function a joinElements(p ports);
   function List#(String) elementNames(a witness, Integer first, String base);
endtypeclass

instance Elements#(a, p) provisos (DeepSplitPorts#(a, p));
   function splitElements(x) = deepSplitPorts(x);
   function joinElements(ports) = deepUnsplitPorts(ports);
   function elementNames(witness, first, base) =
      deepSplitPortNames(witness, base + "_" + integerToString(first));
endinstance

instance Elements#(Tuple2#(a, b), Tuple2#(p, q)) provisos (DeepSplitPorts#(a, p), Elements#(b, q));
   function splitElements(x) = tuple2(deepSplitPorts(x.fst), splitElements(x.snd));
   function joinElements(ports) = tuple2(deepUnsplitPorts(ports.fst), joinElements(ports.snd));
   function elementNames(witness, first, base) =
      List::append(deepSplitPortNames(witness.fst, base + "_" + integerToString(first)),
                   elementNames(witness.snd, first + 1, base));
endinstance

instance DeepSplitPorts#(Tuple2#(a, b), p) provisos (Elements#(Tuple2#(a, b), p));
   function deepSplitPorts(x) = splitElements(x);
   function deepUnsplitPorts(ports) = joinElements(ports);
   function deepSplitPortNames(witness, base) = elementNames(witness, 1, base);
endinstance

endpackage
