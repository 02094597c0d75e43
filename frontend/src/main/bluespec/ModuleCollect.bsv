// Modules that gather items, such as bus connections, from anywhere in their hierarchy.
package ModuleCollect;

import ModuleContext::*;
import UnitAppendList::*;

export ModuleCollect, IWithCollection(..);
export addToCollection, exposeCollection, getCollection, mapCollection;

typedef ModuleContext#(HList1#(UAList#(a))) ModuleCollect#(type a);

interface IWithCollection#(type a, type ifc);
   method ifc device();
   method List#(a) collection();
endinterface

function m#(Empty) addToCollection(a item) provisos (IsModule#(m, c), Context#(m, UAList#(a))) =
   applyToContext(flip(uaAppend, tagged One item));

module [Module] getCollection#(ModuleCollect#(a, ifc) body)(Tuple2#(ifc, List#(a)));
   let _outcome <- runWithCompleteContext(hList1(tagged NoItems), body);
   return tuple2(_outcome.snd, flatten(_outcome.fst.hd));
endmodule

module [Module] exposeCollection#(ModuleCollect#(a, ifc) body)(IWithCollection#(a, ifc));
   let _outcome <- getCollection(body);
   method device = _outcome.fst;
   method collection = _outcome.snd;
endmodule

// Builds the body, then applies f to all the items so far, earlier ones included.
module [m] mapCollection#(function a f(a item), m#(ifc) body)(ifc)
   provisos (IsModule#(m, c), Context#(m, UAList#(a)));
   let _device <- body;
   applyToContext(uaMap(f));
   return _device;
endmodule

endpackage
