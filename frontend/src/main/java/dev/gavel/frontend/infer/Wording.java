package dev.gavel.frontend.infer;

import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives the types in one message the names that a user would write. An unknown type is named after
 * the variable that it stands for, with a number only if that name is taken.
 */
final class Wording {
  private final Map<Type, Type> renamed = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** {@code parts} are all that the message will mention. */
  Wording(Object... parts) {
    Set<Type.Var> written = new HashSet<>();
    for (Object part : parts) {
      if (part instanceof Type type) {
        Types.addVariables(type, written);
      } else if (part instanceof Predicate predicate) {
        predicate.addVariables(written);
      }
    }
    written.forEach(variable -> taken.add(variable.name()));
  }

  /** Fills in a fault's message; types and predicates among the arguments are reworded. */
  static CompileError error(TypeFault fault, Span span, Object... arguments) {
    return new Wording(arguments).fill(fault, span, arguments);
  }

  CompileError fill(TypeFault fault, Span span, Object... arguments) {
    Object[] shown = new Object[arguments.length];
    for (int i = 0; i < shown.length; i++) {
      shown[i] = show(arguments[i]);
    }
    return fault.error(span, shown);
  }

  Object show(Object part) {
    if (part instanceof Predicate predicate) {
      List<Type> arguments = new ArrayList<>();
      for (Type argument : predicate.zonk().arguments()) {
        arguments.add(rename(argument));
      }
      return new Predicate(predicate.className(), arguments);
    }
    return part instanceof Type type ? rename(Types.zonk(type)) : part;
  }

  private Type rename(Type type) {
    if (type instanceof Type.App app) {
      return new Type.App(rename(app.function()), rename(app.argument()));
    }
    if (type instanceof Type.Meta meta) {
      return standIn(meta, meta.hint());
    }
    // Users write names such as a__ too; only the compiler's start with _ or go on after it.
    boolean isMadeUp = type instanceof Type.Var variable && variable.name().matches("_.*__|.*__.+");
    return isMadeUp ? standIn(type, type.toString()) : type;
  }

  private Type standIn(Type type, String hint) {
    return renamed.computeIfAbsent(
        type, unused -> new Type.Var(freshName(type, hint), 0, type.kind()));
  }

  private String freshName(Type type, String hint) {
    if (hint.equals(Library.MODULE_MONAD)) {
      return "module";
    }
    String stem = hint.replaceAll("^[_$]+|__.*$", "");
    if (stem.isEmpty()) {
      stem = type.kind() == Kind.Base.NUMERIC ? "n" : "t";
    }
    String name = stem;
    for (int i = 2; !taken.add(name); i++) {
      name = stem + i;
    }
    return name;
  }
}
