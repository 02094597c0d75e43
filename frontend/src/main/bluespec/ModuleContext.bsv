// Modules that carry a value, their context, from each instantiation to the next.
package ModuleContext;

import HList::*;
import Vector::*;

export HList::*;
export ModuleContext, WithContext, Context(..), applyToContext, applyToContextM;
export getCompleteContext, putCompleteContext, runWithCompleteContext;
export ContextRun(..), ContextsRun(..);
export ClockContextP(..), CLOCKCONTEXTSIZE, ClockContext, ClockContextIfc, ClockModule;
export initClockContext, mkInitialClockContextWithClocks, Expose(..), Hide(..);
export unbury, unburyWithClocks, rebury, reburyWithClocks;

// A result, and the context that its module leaves.
typedef struct { c state; a value; } WithContext#(type c, type a);

typedef struct {
   function Module#(WithContext#(c, a)) f(c state) run;
} ModuleContext#(type c, type a);

function WithContext#(c, a) leaving(c state, a value) = WithContext { state: state, value: value };

instance Functor#(ModuleContext#(c));
   function fmap(f, xs) = liftM(f, xs);
endinstance

instance Applicative#(ModuleContext#(c));
   function \pure (x) = liftModule(primModuleReturn(x));
   function liftA2(f, xs, ys) = liftM2(f, xs, ys);
endinstance

instance Monad#(ModuleContext#(c));
   function \bind (first, rest);
      function next(outcome) = rest(outcome.value).run(outcome.state);
      function run(state) = primModuleBind(first.run(state), next);
      return ModuleContext { run: run };
   endfunction
endinstance

instance MonadFix#(ModuleContext#(c));
   function ModuleContext#(c, a) mfix(function ModuleContext#(c, a) f(a x));
      function Module#(WithContext#(c, a)) again(c state, WithContext#(c, a) outcome) =
         f(outcome.value).run(state);
      return ModuleContext { run: compose(primModuleFix, again) };
   endfunction
endinstance

instance IsModule#(ModuleContext#(c), WithContext#(c));
   function liftModule(plain);
      function run(state) = liftM(leaving(state), plain);
      return ModuleContext { run: run };
   endfunction

   function liftModuleOp(f, body) = ModuleContext { run: compose(f, body.run) };
endinstance

// The whole context.

function ModuleContext#(c, c) getCompleteContext();
   function run(state) = primModuleReturn(leaving(state, state));
   return ModuleContext { run: run };
endfunction

function ModuleContext#(c, Empty) putCompleteContext(c state) =
   ModuleContext { run: constFn(primModuleReturn(leaving(state, primEmpty))) };

function Module#(Tuple2#(c, a)) runWithCompleteContext(c state, ModuleContext#(c, a) body);
   function Tuple2#(c, a) paired(WithContext#(c, a) outcome) = tuple2(outcome.state, outcome.value);
   return liftM(paired, body.run(state));
endfunction

// A context of type c: the whole, or one element if the whole is an HList.

typeclass Context#(type m, type c);
   function m#(c) getContext() provisos (IsModule#(m, w));
   function m#(Empty) putContext(c state) provisos (IsModule#(m, w));
endtypeclass

instance Context#(Module, void);
   function getContext() = primModuleReturn(primUnit);
   function putContext(state) = primModuleReturn(primEmpty);
endinstance

instance Context#(ModuleContext#(c), c);
   function getContext() = getCompleteContext;
   function putContext(state) = putCompleteContext(state);
endinstance

instance Context#(ModuleContext#(whole), c) provisos (Gettable#(whole, c));
   function getContext() = liftM(getIt, ModuleContext#(whole, whole)'(getCompleteContext));
   function putContext(state) =
      \bind (getCompleteContext, compose(putCompleteContext, flip(putIt, state)));
endinstance

function m#(Empty) applyToContext(function c f(c state))
   provisos (IsModule#(m, w), Context#(m, c)) = \bind (getContext, compose(putContext, f));

function m#(Empty) applyToContextM(function m#(c) f(c state))
   provisos (IsModule#(m, w), Context#(m, c)) = \bind (\bind (getContext, f), putContext);

// Running a module in one more context, or in several more.

typeclass ContextRun#(type m, type added, type whole) dependencies ((m, added) determines whole);
   function m#(Tuple2#(added, a)) runWithContext(added state, ModuleContext#(whole, a) body);
endtypeclass

instance ContextRun#(Module, c, c);
   function runWithContext(state, body) = runWithCompleteContext(state, body);
endinstance

instance ContextRun#(ModuleContext#(outer), c, HCons#(c, outer));
   function ModuleContext#(outer, Tuple2#(c, a))
      runWithContext(c state, ModuleContext#(HCons#(c, outer), a) body);
      function WithContext#(outer, Tuple2#(c, a)) apart(WithContext#(HCons#(c, outer), a) outcome) =
         leaving(outcome.state.tl, tuple2(outcome.state.hd, outcome.value));
      function run(around) = liftM(apart, body.run(hCons(state, around)));
      return ModuleContext { run: run };
   endfunction
endinstance

typeclass ContextsRun#(type m, type added, type whole) dependencies ((m, added) determines whole);
   function m#(Tuple2#(added, a)) runWithContexts(added state, ModuleContext#(whole, a) body);
endtypeclass

instance ContextsRun#(Module, c, c);
   function runWithContexts(state, body) = runWithCompleteContext(state, body);
endinstance

instance ContextsRun#(ModuleContext#(outer), c, whole)
   provisos (HAppend#(c, outer, whole), HSplit#(whole, c, outer));
   function ModuleContext#(outer, Tuple2#(c, a))
      runWithContexts(c state, ModuleContext#(whole, a) body);
      function WithContext#(outer, Tuple2#(c, a)) apart(WithContext#(whole, a) outcome);
         Tuple2#(c, outer) parts = hSplit(outcome.state);
         return leaving(parts.snd, tuple2(parts.fst, outcome.value));
      endfunction
      function Module#(WithContext#(outer, Tuple2#(c, a))) run(outer around) =
         liftM(apart, body.run(hAppend(state, around)));
      return ModuleContext { run: run };
   endfunction
endinstance

`include "context/Boundaries.bsvi"

endpackage
