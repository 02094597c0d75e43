package dev.gavel.frontend.eval.code;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.eval.Deferred;
import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.frontend.symbols.CompiledPackage;
import dev.gavel.frontend.types.QualifiedName;
import java.util.HashMap;
import java.util.Map;

/** Gives each top-level definition one thunk, which loads and resolves it when first forced. */
public final class Linker {
  private final Evaluator evaluator;
  private final Map<QualifiedName, Thunk> globals = new HashMap<>();

  public Linker(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  public Thunk global(QualifiedName name) {
    Thunk thunk = globals.get(name);
    if (thunk == null) {
      thunk =
          new Deferred() {
            @Override
            protected Value compute(Evaluator unused) {
              CompiledPackage owner = evaluator.packages().find(name.packageName());
              boolean isUserCode = owner != null && !owner.isLibrary();
              Value standIn =
                  isUserCode ? evaluator.host().separatelySynthesized(evaluator, name) : null;
              return standIn == null
                  ? run(evaluator.packages().body(name), name.name(), isUserCode)
                  : standIn;
            }
          };
      globals.put(name, thunk);
    }
    return thunk;
  }

  public Thunk closed(Core core) {
    return new Deferred() {
      @Override
      protected Value compute(Evaluator unused) {
        return run(core, "", false);
      }
    };
  }

  private Value run(Core core, String name, boolean isUserCode) {
    Slots slots = new Slots();
    Code code = new Resolver(evaluator, slots, isUserCode).definition(name, core);
    return code.eval(evaluator, new Frame(slots.frameSize()));
  }
}
