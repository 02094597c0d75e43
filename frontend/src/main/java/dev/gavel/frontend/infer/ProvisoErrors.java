package dev.gavel.frontend.infer;

import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Explains why a proviso was left unsolved. */
final class ProvisoErrors {
  private final IdentityHashMap<Givens, Identifier> owners;

  /** {@code owners} names the definition that each set of givens belongs to. */
  ProvisoErrors(IdentityHashMap<Givens, Identifier> owners) {
    this.owners = owners;
  }

  /** Whether learning more about its inference variables could still make a proviso hold. */
  static boolean isUndecided(Predicate predicate) {
    for (Type.Meta meta : predicate.metas()) {
      if (predicate.isNumeric() || meta.kind() != Kind.Base.NUMERIC) {
        return true;
      }
    }
    return false;
  }

  /** Throws for the first proviso that no choice of types could satisfy. */
  void rejectImpossible(List<Wanted> unsolved) {
    for (Wanted wanted : unsolved) {
      if (wanted.isRefuted()) {
        Predicate predicate = wanted.predicate();
        boolean tooGeneral =
            predicate.isNumeric()
                && !preludeName(predicate).equals("NumEq")
                && hasVariables(predicate);
        throw tooGeneral ? missing(wanted) : unsatisfiable(wanted);
      }
    }
  }

  /** Throws if any proviso is left, blaming the one that most likely holds up the others. */
  void rejectAny(List<Wanted> unsolved) {
    for (Wanted wanted : unsolved) {
      Predicate predicate = wanted.predicate();
      if (!isUndecided(predicate) && !awaitsSize(predicate)) {
        throw hasVariables(predicate) ? missing(wanted) : unsatisfiable(wanted);
      }
    }
    for (Wanted wanted : unsolved) {
      Predicate predicate = wanted.predicate();
      if (!predicate.isNumeric() && isUndecided(predicate) && !hasKnownSubject(predicate)) {
        throw Wording.error(TypeFault.AMBIGUOUS_TYPE, wanted.span(), predicate);
      }
    }
    for (Wanted wanted : unsolved) {
      if (hasVariables(wanted.predicate())) {
        throw missing(wanted);
      }
    }
    for (Wanted wanted : unsolved) {
      if (!wanted.predicate().isNumeric() && !awaitsSize(wanted.predicate())) {
        throw unsatisfiable(wanted);
      }
    }
    if (!unsolved.isEmpty()) {
      Wanted first = unsolved.get(0);
      Predicate known = first.root().predicate();
      throw TypeFault.UNKNOWN_SIZE
          .error(first.span())
          .withNote("all that is known is `" + new Wording(known).show(known) + "`");
    }
  }

  private static boolean hasKnownSubject(Predicate predicate) {
    return !Types.hasMetas(predicate.arguments().get(0));
  }

  private static boolean awaitsSize(Predicate predicate) {
    return !predicate.arguments().isEmpty() && !hasKnownSubject(predicate);
  }

  private static boolean hasVariables(Predicate predicate) {
    Set<Type.Var> variables = new HashSet<>();
    predicate.addVariables(variables);
    return !variables.isEmpty();
  }

  private CompileError missing(Wanted wanted) {
    Identifier owner = owners.getOrDefault(wanted.givens(), new Identifier("this", wanted.span()));
    Predicate needed = wanted.predicate();
    if (wanted.parent() == null && preludeName(needed).equals("NumEq")) {
      Type left = needed.arguments().get(0);
      Type right = needed.arguments().get(1);
      if (left.kind() == Kind.Base.NUMERIC) {
        return Wording.error(TypeFault.SIZES_DIFFER, wanted.span(), left, right);
      }
      if (left.kind() == Kind.Base.STRING) {
        return Wording.error(
            TypeFault.TOO_GENERAL,
            wanted.span(),
            left,
            right,
            left instanceof Type.Str ? right : left);
      }
    }
    if (needed.isNumeric() && preludeName(wanted.root().predicate()).equals("BitExtend")) {
      return Wording.error(TypeFault.EXTENSION_PROVISO, wanted.span(), owner.text(), needed);
    }
    Predicate root = wanted.root().predicate();
    Wording wording = new Wording(needed, root);
    return wording
        .fill(TypeFault.MISSING_PROVISO, owner.span(), owner.text(), needed)
        .withNote(wanted.span(), "this needs `" + wording.show(root) + "`");
  }

  private static String preludeName(Predicate predicate) {
    return predicate.className().isInPrelude() ? predicate.className().name() : "";
  }

  private static CompileError unsatisfiable(Wanted wanted) {
    Predicate root = wanted.root().predicate();
    List<Type> types = root.arguments();
    Span span = wanted.span();
    boolean direct = wanted.parent() == null;
    boolean numeric = wanted.predicate().isNumeric();
    CompileError specific =
        switch (preludeName(root)) {
          case "NumEq" -> Wording.error(TypeFault.MISMATCH, span, types.get(0), types.get(1));
          case "Bits" ->
              (numeric || isSized(types.get(0))) && !Types.hasMetas(types.get(1))
                  ? Wording.error(TypeFault.WRONG_BIT_SIZE, span, types.get(0), types.get(1))
                  : null;
          case PreludeCalls.SIZED_LITERAL ->
              numeric || isSized(types.get(0))
                  ? Wording.error(TypeFault.WRONG_BIT_SIZE, span, types.get(0), types.get(1))
                  : null;
          case "Bitwise" ->
              types.get(0).is(PreludeTypes.BOOL)
                  ? TypeFault.BITWISE_BOOL.error(span)
                  : Wording.error(TypeFault.NOT_BITWISE, span, types.get(0));
          case "BitExtend" ->
              numeric
                  ? Wording.error(TypeFault.BAD_EXTENSION, span, types.get(0), types.get(1))
                  : Wording.error(TypeFault.NOT_EXTENDABLE, span, types.get(2));
          case "BitReduction" -> Wording.error(TypeFault.NOT_REDUCIBLE, span, types.get(0));
          case "PrimSelectable" ->
              direct ? Wording.error(TypeFault.NOT_SELECTABLE, span, types.get(0)) : null;
          case "PrimUpdateable" ->
              direct ? Wording.error(TypeFault.NOT_UPDATABLE, span, types.get(0)) : null;
          case PreludeCalls.INDEX ->
              direct ? Wording.error(TypeFault.BAD_INDEX, span, types.get(0)) : null;
          case PreludeCalls.IS_MODULE -> notAModule(types.get(0), span);
          default -> null;
        };
    if (specific != null) {
      return specific;
    }
    if (!direct && !preludeName(wanted.predicate()).equals("NumEq")) {
      return Wording.error(TypeFault.UNMET_INSTANCE, span, root, wanted.predicate());
    }
    return Wording.error(
        (root.isNumeric() ? TypeFault.FALSE_PROVISO : TypeFault.NO_INSTANCE), span, root);
  }

  private static boolean isSized(Type type) {
    return type.is(PreludeTypes.BIT) || type.is(PreludeTypes.UINT) || type.is(PreludeTypes.INT);
  }

  private static CompileError notAModule(Type monad, Span span) {
    if (monad.is(PreludeTypes.ACTION_VALUE)) {
      return TypeFault.MODULE_IN_ACTION.error(span);
    }
    return monad.is(PreludeTypes.FUNCTION)
        ? TypeFault.MODULE_ARGUMENTS.error(span)
        : Wording.error(TypeFault.NOT_A_MODULE, span, monad);
  }
}
