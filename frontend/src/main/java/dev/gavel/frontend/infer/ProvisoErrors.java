package dev.gavel.frontend.infer;

import dev.gavel.frontend.solve.Givens;
import dev.gavel.frontend.solve.Wanted;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.NumericClass;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Explains why provisos were left unsolved. */
final class ProvisoErrors {
  private final Inference inference;
  private final IdentityHashMap<Givens, Identifier> owners = new IdentityHashMap<>();
  private final IdentityHashMap<Wanted, Supplier<CompileError>> explanations =
      new IdentityHashMap<>();

  private final List<Type> guesses = new ArrayList<>();

  ProvisoErrors(Inference inference) {
    this.inference = inference;
  }

  /** Names the definition whose provisos these are. */
  void setOwner(Givens givens, Identifier owner) {
    owners.putIfAbsent(givens, owner);
  }

  /** Gives a proviso an error of its own. */
  void setExplanation(Wanted wanted, Supplier<CompileError> failure) {
    explanations.put(wanted, failure);
  }

  /** Notes a type that was chosen only because nothing decided it. */
  void addGuess(Type type) {
    guesses.add(type);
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

  /** The errors of the provisos that no choice of types could satisfy, one for each cause. */
  List<CompileError> certain(List<Wanted> unsolved) {
    List<Wanted> failed = new ArrayList<>();
    for (Wanted wanted : unsolved) {
      if (wanted.isRefuted()
          || (!isUndecided(wanted.predicate()) && !awaitsSize(wanted.predicate()))) {
        failed.add(wanted);
      }
    }
    failed.sort(
        Comparator.comparing((Wanted wanted) -> !wanted.isRefuted())
            .thenComparing(wanted -> !explanations.containsKey(wanted.root())));
    List<CompileError> errors = new ArrayList<>();
    Set<Object> causes = new HashSet<>();
    Set<Identifier> asked = new HashSet<>();
    for (Wanted wanted : failed) {
      if (!isPlainlyMissing(wanted)) {
        CompileError error = explain(wanted);
        // One instance cures all that lack it, but each wrong size is a mistake of its own.
        boolean isOneCure = error.diagnostic().code().equals(TypeFault.NO_INSTANCE.code());
        // An operand of the wrong type fails the operator's class, and its neighbour's too.
        Object operand =
            List.of(
                wanted.span().line(), wanted.predicate().arguments().stream().limit(1).toList());
        if (causes.add(wanted.span())
            && causes.add(operand)
            && (!isOneCure || causes.add(error.diagnostic().message()))) {
          errors.add(error);
        }
      } else if (!causes.contains(wanted.span()) && asked.add(owner(wanted))) {
        Identifier owner = owner(wanted);
        errors.add(
            missing(
                failed.stream()
                    .filter(other -> isPlainlyMissing(other) && owner(other).equals(owner))
                    .toList()));
      }
    }
    return errors;
  }

  /** The errors for what is left at the end: the certain ones, or else the likeliest cause. */
  List<CompileError> leftOver(List<Wanted> unsolved) {
    for (Wanted wanted : unsolved) {
      if (explanations.containsKey(wanted.root())) {
        return List.of(explain(wanted));
      }
    }
    List<CompileError> errors = certain(unsolved);
    return errors.isEmpty() && !unsolved.isEmpty() ? List.of(likeliest(unsolved)) : errors;
  }

  private CompileError likeliest(List<Wanted> unsolved) {
    for (Wanted wanted : unsolved) {
      Predicate predicate = wanted.predicate();
      if (!predicate.isNumeric() && isUndecided(predicate) && !hasKnownSubject(predicate)) {
        return inference.error(TypeFault.AMBIGUOUS_TYPE, wanted.span(), predicate);
      }
    }
    for (Wanted wanted : unsolved) {
      if (hasVariables(wanted.predicate())) {
        return explain(wanted);
      }
    }
    for (Wanted wanted : unsolved) {
      if (!wanted.predicate().isNumeric() && !awaitsSize(wanted.predicate())) {
        return explain(wanted);
      }
    }
    Wanted first = unsolved.get(0);
    Predicate known = first.root().predicate();
    return TypeFault.UNKNOWN_SIZE
        .error(first.span())
        .withNote(
            "all that is known is `"
                + new Wording(inference, first.span(), known).show(known)
                + "`");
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

  private Identifier owner(Wanted wanted) {
    return owners.getOrDefault(wanted.givens(), new Identifier("this", wanted.span()));
  }

  /** Whether the definition could assume the proviso, and leave it to those who use it. */
  private static boolean couldBeAssumed(Wanted wanted) {
    Predicate needed = wanted.predicate();
    return hasVariables(needed)
        && (!wanted.isRefuted() || (needed.isNumeric() && !isEquation(needed)));
  }

  private static boolean isEquation(Predicate predicate) {
    return NumericClass.named(predicate.className()) == NumericClass.EQUAL;
  }

  private boolean isPlainlyMissing(Wanted wanted) {
    return !explanations.containsKey(wanted.root())
        && couldBeAssumed(wanted)
        && faultOfSizes(wanted) == null;
  }

  /** The fault, if a proviso on sizes has a message that says more than that it is missing. */
  private static @Nullable TypeFault faultOfSizes(Wanted wanted) {
    Predicate needed = wanted.predicate();
    Kind kind =
        wanted.parent() == null && isEquation(needed) ? needed.arguments().get(0).kind() : null;
    if (kind == Kind.Base.NUMERIC || kind == Kind.Base.STRING) {
      return kind == Kind.Base.NUMERIC ? TypeFault.SIZES_DIFFER : TypeFault.TOO_GENERAL;
    }
    boolean resizes =
        wanted.root().predicate().className().equals(QualifiedName.prelude("BitExtend"));
    return needed.isNumeric() && resizes ? TypeFault.EXTENSION_PROVISO : null;
  }

  private CompileError explain(Wanted wanted) {
    Supplier<CompileError> failure = explanations.get(wanted.root());
    if (failure != null) {
      return failure.get();
    } else if (wanted.predicate().arguments().stream()
        .anyMatch(type -> guesses.stream().anyMatch(guess -> Types.isSameObject(guess, type)))) {
      return TypeFault.AMBIGUOUS_TYPE.error(wanted.span(), wanted.predicate().className().name());
    } else if (!couldBeAssumed(wanted)) {
      return new FalseProvisos(inference).explain(wanted);
    }
    TypeFault fault = faultOfSizes(wanted);
    Predicate needed = wanted.predicate();
    if (fault == null) {
      return missing(List.of(wanted));
    } else if (fault == TypeFault.EXTENSION_PROVISO) {
      return inference.error(fault, wanted.span(), owner(wanted).text(), needed);
    }
    Type left = needed.arguments().get(0);
    Type right = needed.arguments().get(1);
    if (fault == TypeFault.TOO_GENERAL) {
      return inference.error(
          fault, wanted.span(), left, right, left instanceof Type.Str ? right : left);
    }
    Wording wording = new Wording(inference, wanted.span(), needed);
    String proviso = wording.show(NumericClass.ADD.of(left, Types.number(0), right));
    return wording
        .fill(fault, wanted.span(), left, right)
        .withNote(
            "convert with `extend` or `truncate`; or if they must be equal, add the proviso `"
                + proviso
                + "`");
  }

  /** The error for a proviso that the definition being checked lacks. */
  CompileError missing(Predicate proviso, Span use) {
    return missing(List.of(new Wanted(proviso, inference.constraints.givens(), use)));
  }

  /** One error for all that a definition lacks. */
  private CompileError missing(List<Wanted> all) {
    Identifier owner = owner(all.get(0));
    Map<String, Wanted> distinct = new LinkedHashMap<>();
    for (Wanted wanted : all) {
      distinct.putIfAbsent(new Wording(inference, owner.span()).show(wanted.predicate()), wanted);
    }
    Wording wording =
        new Wording(inference, owner.span(), all.stream().map(Wanted::predicate).toArray());
    StringJoiner list = new StringJoiner(", ");
    distinct.values().forEach(wanted -> list.add(wording.show(wanted.predicate())));
    TypeFault fault = distinct.size() == 1 ? TypeFault.MISSING_PROVISO : TypeFault.MISSING_PROVISOS;
    CompileError error =
        wording
            .fill(fault, owner.span(), owner.text(), list)
            .withNote(
                "add to the signature: `"
                    + Notation.at(owner.span()).provisos(list.toString())
                    + "`");
    for (Wanted wanted : distinct.values()) {
      error =
          error.withNote(
              wanted.span(), "this needs `" + wording.show(wanted.root().predicate()) + "`");
    }
    return error;
  }
}
