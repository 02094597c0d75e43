package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Checks the constructors of unions and enums, several of which may share a name. */
final class ConstructorChecker {
  /** The index of a constructor whose union is not known yet; {@link Finisher} looks it up. */
  static final int UNRESOLVED = -1;

  /** One constructor of a type, and the type of its payload there. */
  record Use(ConstructorDecl declaration, Type payload) {}

  private final Inference inference;

  ConstructorChecker(Inference inference) {
    this.inference = inference;
  }

  /** {@code Just} and {@code Nothing} are other names for the constructors of {@code Maybe}. */
  Name canonical(Name name) {
    String other =
        switch (name.text()) {
          case "Just" -> "Valid";
          case "Nothing" -> "Invalid";
          default -> null;
        };
    return other == null || !inference.scope.unionsWith(name.qualifier(), name.text()).isEmpty()
        ? name
        : new Name(QualifiedName.PRELUDE, other, true, name.span());
  }

  /** Returns the unions that {@code name} may belong to, if it is to make a {@code type}. */
  List<TypeDecl.Union> candidates(Name name, Type type) {
    TypeDecl known = inference.scope.packages().declarationOf(type);
    List<TypeDecl.Union> unions = inference.scope.unionsWith(name.qualifier(), name.text());
    for (TypeDecl.Union union : unions) {
      if (known != null && union.name().equals(known.name())) {
        return List.of(union);
      }
    }
    if (unions.isEmpty()) {
      CompileError error = TypeFault.UNBOUND_CONSTRUCTOR.error(name.span(), name.display());
      if (inference.scope.findType(name) != null) {
        throw error.withNote(
            "it is a type; for the value of a numeric type, write `fromInteger(valueOf("
                + name.display()
                + "))`");
      }
      List<String> labels =
          known instanceof TypeDecl.Union union
              ? union.constructors().stream().map(ConstructorDecl::name).toList()
              : List.of();
      throw inference.scope.unknown().constructor(error, name, labels);
    }
    return Constraints.isKnown(type) ? List.of(unions.get(0)) : unions;
  }

  /** Makes {@code type} an instance of {@code union}, or throws {@code fault}. */
  Use use(TypeDecl.Union union, Name name, Type type, Span span, TypeFault fault) {
    Type instance = inference.freshInstance(union);
    inference.unify(type, instance, span, fault);
    ConstructorDecl constructor = Objects.requireNonNull(union.constructor(name.text()));
    return new Use(constructor, union.payloadOf(constructor, instance));
  }

  /** Checks the payload of a constructor against its union once {@code type} says which it is. */
  void defer(Name name, Type type, Type payload, TypeFault fault) {
    Span span = name.span();
    inference.constraints.whenKnown(
        type,
        () -> {
          Use use = use(candidates(name, type).get(0), name, type, span, fault);
          inference.unify(use.payload(), payload, span);
        },
        () -> {
          throw ambiguous(name, candidates(name, type));
        });
  }

  static CompileError ambiguous(Name name, List<TypeDecl.Union> unions) {
    return TypeFault.AMBIGUOUS_CONSTRUCTOR.error(
        name.span(), name.display(), FieldChecker.names(unions));
  }

  Core check(Name written, List<Expr> arguments, Type expected, Span span) {
    Name name = canonical(written);
    List<TypeDecl.Union> unions = candidates(name, Types.result(expected));
    if (unions.size() > 1 && arguments.isEmpty()) {
      return deferBare(name, expected, span);
    }
    if (unions.size() > 1 && arguments.size() == 1) {
      Typed payload = inference.expressions.infer(arguments.get(0));
      defer(name, expected, payload.type(), TypeFault.MISMATCH);
      return new Core.Construct(expected, UNRESOLVED, name.text(), payload.core());
    }
    return construct(unions.get(0), name, arguments, expected, span);
  }

  /** A constructor with no arguments may yet prove to be a value or a function. */
  private Core deferBare(Name name, Type expected, Span span) {
    Core.Hole hole = inference.holes.open();
    Runnable reject =
        () -> {
          throw ambiguous(name, candidates(name, Types.result(expected)));
        };
    inference.constraints.whenKnown(
        Types.result(expected),
        () -> inference.holes.fill(hole, check(name, List.of(), expected, span)),
        reject);
    return hole;
  }

  private Core construct(
      TypeDecl.Union union, Name name, List<Expr> arguments, Type expected, Span span) {
    Type type = inference.freshType();
    Use use = use(union, name, type, span, TypeFault.MISMATCH);
    List<Type> positional = positionalFields(use);
    List<Type> parameters;
    if (!positional.isEmpty()) {
      parameters = positional;
    } else {
      boolean bare = use.declaration().payload().is(PreludeTypes.VOID) && arguments.isEmpty();
      parameters = bare ? List.of() : List.of(use.payload());
    }
    if (arguments.size() > parameters.size()) {
      int arity = use.declaration().payload().is(PreludeTypes.VOID) ? 0 : parameters.size();
      throw TypeFault.CONSTRUCTOR_SURPLUS.error(span, name.display(), arity, arguments.size());
    }
    List<Type> lacking = parameters.subList(arguments.size(), parameters.size());
    if (!lacking.isEmpty() && Constraints.isKnown(expected) && !Types.isFunction(expected)) {
      throw TypeFault.CONSTRUCTOR_SHORTFALL.error(span, name.display());
    }
    inference.unify(expected, Types.function(lacking, type), span);
    List<Core> values = new ArrayList<>();
    List<Variable> awaited = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      if (i < arguments.size()) {
        values.add(inference.expressions.check(arguments.get(i), parameters.get(i)));
      } else {
        Variable variable = inference.newVariable("$payload");
        awaited.add(variable);
        values.add(new Core.Local(variable));
      }
    }
    Core payload =
        positional.isEmpty() && values.size() == 1
            ? values.get(0)
            : new Core.Struct(use.payload(), values);
    return Core.lambda(
        awaited, new Core.Construct(type, use.declaration().index(), name.text(), payload));
  }

  /** The fields of a payload that numbers them, as {@code Cons} does; otherwise none. */
  List<Type> positionalFields(Use use) {
    List<Type> types = new ArrayList<>();
    if (inference.scope.packages().declarationOf(use.declaration().payload())
        instanceof TypeDecl.Struct struct) {
      for (FieldDecl field : struct.fields()) {
        if (!field.name().equals("_" + (field.index() + 1))) {
          return List.of();
        }
        types.add(struct.schemeOf(field, use.payload()).type());
      }
    }
    return types;
  }

  /** Resolves the {@code C} of {@code tagged C {...}}, by its fields if its type does not tell. */
  Use withFields(Name written, List<Identifier> fields, Type type, Span span, TypeFault fault) {
    Name name = canonical(written);
    List<TypeDecl.Union> unions = candidates(name, type);
    if (unions.size() > 1) {
      inference.constraints.learn(type);
      unions = candidates(name, type);
    }
    if (unions.size() > 1) {
      List<TypeDecl.Union> fitting = new ArrayList<>();
      for (TypeDecl.Union union : unions) {
        Type payload = Objects.requireNonNull(union.constructor(name.text())).payload();
        if (inference.scope.packages().declarationOf(payload) instanceof TypeDecl.Struct struct
            && fields.stream().allMatch(field -> struct.field(field.text()) != null)) {
          fitting.add(union);
        }
      }
      if (fitting.size() != 1) {
        throw ambiguous(name, unions);
      }
      unions = fitting;
    }
    Use use = use(unions.get(0), name, type, span, fault);
    // BSV cannot declare positional fields: there, _1 and _2 are names like any other.
    boolean isClassic = Notation.at(use.declaration().span()) == Notation.CLASSIC;
    if (isClassic && !fields.isEmpty() && !positionalFields(use).isEmpty()) {
      throw TypeFault.UNNAMED_FIELDS.error(span, name.display());
    }
    return use;
  }
}
