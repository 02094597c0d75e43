package dev.gavel.frontend.infer;

import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Says how a value of one type is made into another, for the pairs that users often confuse. */
final class Conversions {
  private final Inference inference;
  private final Wording wording;

  Conversions(Inference inference, Wording wording) {
    this.inference = inference;
    this.wording = wording;
  }

  @Nullable String advice(Type expected, Type actual) {
    int lacking = Types.parameters(actual).size() - Types.parameters(expected).size();
    if (lacking > 0) {
      StringJoiner types = new StringJoiner("`, `", "`", "`");
      Types.parameters(actual).subList(0, lacking).forEach(type -> types.add(wording.show(type)));
      return "give it "
          + (lacking == 1 ? "an argument of type " : "arguments of the types ")
          + types;
    } else if (isComputation(expected) || isComputation(actual)) {
      return ofComputations(expected, actual);
    } else if (isNumber(expected) && isNumber(actual)) {
      return ofNumbers(expected, actual);
    } else if (isNamed(actual, "Maybe") && holds(actual, expected)) {
      return "take the value out with `fromMaybe(otherwise, x)`, or match `tagged Valid .v`";
    } else if (isNamed(expected, "Maybe") && holds(expected, actual)) {
      return "wrap it: `tagged Valid (x)`";
    } else if (isNamed(expected, "Vector") && isNamed(actual, "List")) {
      return "convert it with `toVector(x)`";
    } else if (isNamed(expected, "List") && isNamed(actual, "Vector")) {
      return "convert it with `toList(x)`";
    } else if (isNamed(expected, "Vector") && holds(expected, actual)) {
      return "for a vector of copies, write `replicate(x)`";
    } else if (isNamed(expected, "Reg") && holds(expected, actual)) {
      return "a register is needed here, not a value; make one with `<- mkReg(value)`";
    } else if (expected.is(PreludeTypes.BOOL) && isNumber(actual)) {
      return "a number is not a condition; compare it, as in `x != 0`";
    } else if (expected.is(PreludeTypes.BIT) && isData(actual)) {
      return "turn it into bits with `pack(x)`";
    }
    return actual.is(PreludeTypes.BIT) && isData(expected)
        ? "convert the bits with `unpack(x)`"
        : null;
  }

  private @Nullable String ofComputations(Type expected, Type actual) {
    if (isModule(expected) && isModule(actual)) {
      Type wanted = last(expected);
      Type given = last(actual);
      if (inference.unifier.canUnify(wanted, given)) {
        return null;
      }
      return isNamed(wanted, "Vector") && holds(wanted, given)
          ? "for a vector of instances, write `replicateM(...)` around it"
          : "this module's interface is `"
              + wording.show(given)
              + "`; declare the variable so, or use `let`";
    } else if (isModule(actual)) {
      return isComputation(expected) ? null : "instantiate a module with `<-`, not `=`";
    } else if (isAction(actual)) {
      return isComputation(expected)
          ? null
          : "an `Action` gives no value; make it a statement of its own";
    } else if (isAction(expected)) {
      return actual.is(PreludeTypes.ACTION_VALUE)
          ? "take its result, even if it is not used: `let unused <- ...;`"
          : "a value does nothing as a statement; name it with `let`, or write it with `<=`";
    } else if (actual.is(PreludeTypes.ACTION_VALUE)) {
      return isComputation(expected)
          ? null
          : "perform it with `<-` to get its result: `let x <- ...;`";
    }
    return "`<-` is for modules and `ActionValue`s; name a plain value with `=`";
  }

  private @Nullable String ofNumbers(Type expected, Type actual) {
    if (actual.is(PreludeTypes.INTEGER)) {
      return "convert it with `fromInteger(x)`";
    } else if (expected.is(PreludeTypes.INTEGER)) {
      return "an `Integer` must be known at compile time, so no hardware value can become one";
    }
    boolean sameSort = expected.head().equals(actual.head());
    String value = sameSort || actual.is(PreludeTypes.BIT) ? "x" : "pack(x)";
    String verb = "convert";
    if (Types.zonk(last(expected)) instanceof Type.Num to
        && Types.zonk(last(actual)) instanceof Type.Num from
        && !to.equals(from)) {
      boolean widens = to.value().compareTo(from.value()) > 0;
      boolean keepsSign = !sameSort && actual.is(PreludeTypes.INT);
      value = (!widens ? "truncate(" : keepsSign ? "signExtend(" : "extend(") + value + ")";
      verb = !sameSort ? verb : widens ? "widen" : "narrow";
    } else if (sameSort) {
      return "change its width with `extend(x)` or `truncate(x)`";
    }
    return verb
        + " it with `"
        + (sameSort || expected.is(PreludeTypes.BIT) ? value : "unpack(" + value + ")")
        + "`";
  }

  private static Type last(Type applied) {
    return applied.arguments().get(applied.arguments().size() - 1);
  }

  private boolean holds(Type container, Type element) {
    return inference.unifier.canUnify(last(container), element);
  }

  private static boolean isNamed(Type type, String name) {
    return type.head() instanceof Type.Con con
        && con.name().name().equals(name)
        && !type.arguments().isEmpty();
  }

  private static boolean isNumber(Type type) {
    return type.is(PreludeTypes.INTEGER)
        || (PreludeTypes.isSized(type) && !type.arguments().isEmpty());
  }

  private boolean isData(Type type) {
    TypeDecl declared = inference.scope.packages().declarationOf(type);
    return declared instanceof TypeDecl.Union
        || isNamed(type, "Vector")
        || (declared instanceof TypeDecl.Struct struct
            && !struct.isInterface()
            && !struct.fields().isEmpty());
  }

  private boolean isModule(Type type) {
    return type.resolve() instanceof Type.App app
        && inference.constraints.isModuleMonad(app.function());
  }

  private static boolean isAction(Type type) {
    return Types.zonk(type).equals(PreludeTypes.ACTION);
  }

  private boolean isComputation(Type type) {
    return type.is(PreludeTypes.ACTION_VALUE) || isModule(type);
  }
}
