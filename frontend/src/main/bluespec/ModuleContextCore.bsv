// The part of ModuleContext that treats the context as a whole.
package ModuleContextCore;

import ModuleContext::*;

export ModuleContext, getCompleteContext, putCompleteContext, runWithCompleteContext;

endpackage
