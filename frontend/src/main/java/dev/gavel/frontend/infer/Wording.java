package dev.gavel.frontend.infer;

import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.TypePrinter;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the types in one message as its reader would: in the syntax of the file, and by the
 * synonyms that the package used. An unknown type is named after the variable that it stands for,
 * with a number only if that name is taken.
 */
final class Wording {
  private final Inference inference;
  private final Notation notation;
  private final Map<Type, Type> renamed = new HashMap<>();
  private final Set<String> taken;
  private final Map<String, Type> synonyms = new LinkedHashMap<>();

  /** {@code parts} are all that the message will mention. */
  Wording(Inference inference, Span place, Object... parts) {
    this.inference = inference;
    this.notation = Notation.at(place);
    this.taken = new HashSet<>(inference.environment.typeNamesEverDeclared());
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
  CompileError fill(TypeFault fault, Span span, Object... arguments) {
    Object[] shown = new Object[arguments.length];
    for (int i = 0; i < shown.length; i++) {
      Object part = arguments[i];
      shown[i] =
          part instanceof Type type
              ? show(type)
              : part instanceof Predicate proviso ? show(proviso) : part;
    }
    CompileError error = fault.error(span, shown);
    for (Map.Entry<String, Type> synonym : List.copyOf(synonyms.entrySet())) {
      String meaning = TypePrinter.print(rename(synonym.getValue(), false), notation);
      error = error.withNote("`" + synonym.getKey() + "` is `" + meaning + "`");
    }
    return error;
  }

  String show(Type type) {
    return TypePrinter.print(rename(type, true), notation);
  }

  String show(Predicate predicate) {
    List<Type> arguments = new ArrayList<>();
    for (Type argument : predicate.arguments()) {
      arguments.add(rename(argument, true));
    }
    return TypePrinter.print(new Predicate(predicate.className(), arguments), notation);
  }

  private Type rename(Type original, boolean bySynonyms) {
    Type type = original.kind() == Kind.Base.NUMERIC ? Types.zonk(original) : original.resolve();
    Type spelling = bySynonyms ? inference.scope.spellingOf(type) : null;
    if (spelling != null) {
      Type synonym = rename(spelling, true);
      synonyms.putIfAbsent(TypePrinter.print(synonym, notation), type);
      return synonym;
    }
    if (type instanceof Type.App app) {
      return new Type.App(rename(app.function(), bySynonyms), rename(app.argument(), bySynonyms));
    }
    if (type instanceof Type.Meta meta) {
      return standIn(
          meta, inference.constraints.isModuleMonad(meta) ? Library.MODULE_MONAD : meta.hint());
    }
    return isMadeUp(type) ? standIn(type, type.toString()) : type;
  }

  /** Users write names such as a__ too; only the compiler's start with _ or go on after it. */
  static boolean isMadeUp(Type type) {
    return type instanceof Type.Var variable && variable.name().matches("_.*__|.*__.+");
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
