package dev.gavel.frontend.solve;

import dev.gavel.frontend.core.Binding;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.InternalCompilerError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the evidence of a solved proviso into the code of its dictionary. */
final class Dictionaries {
  /** Below the numbers of the variables that inference and declarations bind. */
  private static final int FIRST_VARIABLE_ID = -1_000_000;

  /** The provisos whose dictionaries are parts of themselves, and the names they go by there. */
  private final Map<Wanted, Variable> recursive = new HashMap<>();

  private final Packages packages;

  private Dictionaries(Packages packages) {
    this.packages = packages;
  }

  static Core of(Wanted wanted, Packages packages) {
    return new Dictionaries(packages).build(wanted);
  }

  /** Whether neither a solved proviso nor its dictionary holds an inference variable. */
  static boolean isFullyKnown(Wanted wanted) {
    if (wanted.evidence() instanceof Wanted.Evidence.Instance instance) {
      for (Type type : instance.types()) {
        if (Types.hasMetas(type)) {
          return false;
        }
      }
      for (Wanted part : instance.provisos()) {
        if (!isFullyKnown(part)) {
          return false;
        }
      }
    }
    return wanted.evidence() instanceof Wanted.Evidence.Restated restated
        ? isFullyKnown(restated.simpler())
        : wanted.written().metas().isEmpty();
  }

  private Core build(Wanted wanted) {
    Wanted.Evidence evidence = wanted.evidence();
    if (evidence instanceof Wanted.Evidence.Known known) {
      return known.dictionary();
    }
    if (evidence instanceof Wanted.Evidence.Structural) {
      return new GenericShape(wanted.predicate().arguments().get(0), packages)
          .dictionary(wanted.span());
    }
    if (evidence instanceof Wanted.Evidence.Restated restated) {
      return build(restated.simpler());
    }
    if (evidence instanceof Wanted.Evidence.Enclosing enclosing) {
      Variable self = new Variable(FIRST_VARIABLE_ID - enclosing.outer().depth(), "$dictionary");
      recursive.put(enclosing.outer(), self);
      return new Core.Local(self);
    }
    if (!(evidence instanceof Wanted.Evidence.Instance instance)) {
      throw new InternalCompilerError("no dictionary for " + wanted);
    }
    List<Core> arguments = new ArrayList<>();
    for (Wanted proviso : instance.provisos()) {
      if (!proviso.written().isNumeric()) {
        arguments.add(build(proviso));
      }
    }
    Core function = new Core.Global(instance.instance().dictionary(), wanted.span());
    Core dictionary =
        Core.apply(
            Core.applyTypes(function, Types.zonk(instance.types())), arguments, wanted.span());
    Variable self = recursive.remove(wanted);
    return self == null
        ? dictionary
        : new Core.LetRec(
            List.of(new Binding(self, dictionary, wanted.span())), new Core.Local(self));
  }
}
