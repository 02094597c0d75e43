package dev.gavel.frontend.declare;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.resolve.TypeResolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.DeclarationFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Derives any class for a type with just one field or constructor, from the instance of what it
 * wraps: each method unwraps its arguments and wraps its result.
 */
final class WrapperDerivation implements Derivation {
  private final TypeDecl.TypeClass typeClass;
  private final DataShape shape;
  private final Span span;

  WrapperDerivation(TypeDecl.TypeClass typeClass, DataShape shape, Span span) {
    this.typeClass = typeClass;
    this.shape = shape;
    this.span = span;
    if (shape.parts().size() != 1) {
      throw impossible(
          "only a type with one field or member can take this class from its contents");
    }
    if (typeClass.parameters().isEmpty()
        || typeClass.parameters().get(0).kind() != Kind.Base.VALUE) {
      throw impossible("it is not a class of value types");
    }
  }

  private CompileError impossible(String reason) {
    return DeclarationFault.CANNOT_DERIVE.error(
        span, typeClass.name().name(), shape.declaration().name().name(), reason);
  }

  @Override
  public Predicate head() {
    return applied(shape.type());
  }

  @Override
  public List<Predicate> provisos() {
    return List.of(applied(shape.parts().get(0)));
  }

  private Predicate applied(Type first) {
    List<Type> arguments = new ArrayList<>(List.of(first));
    for (Type.Var other : typeClass.parameters().subList(1, typeClass.parameters().size())) {
      arguments.add(TypeResolver.topLevelVariable(other.name() + "$", other.kind()));
    }
    return new Predicate(typeClass.name(), arguments);
  }

  @Override
  public Core method(FieldDecl method, Predicate head, List<Part> parts) {
    Type.Var wrapper = typeClass.parameters().get(0);
    for (Predicate proviso : method.scheme().provisos()) {
      if (Types.mentions(Types.tuple(proviso.arguments()), wrapper)) {
        throw impossible("its method `" + method.name() + "` has a proviso on the type");
      }
    }
    Scheme scheme =
        method.scheme().substitute(Types.bind(typeClass.parameters(), head.arguments()));
    List<Variable> dictionaries = Binders.methodDictionaries(scheme.provisos());
    Core inner = new Core.Select(parts.get(0).dictionary(), method.index(), method.name(), span);
    Core applied =
        Core.apply(
            Core.applyTypes(inner, List.copyOf(scheme.variables())),
            Binders.uses(dictionaries),
            span);
    Conversion conversion =
        new Conversion(method, head.arguments().get(0), parts.get(0).proviso().arguments().get(0));
    return Binders.abstracted(
        scheme.variables(),
        dictionaries,
        conversion.convert(applied, method.scheme().type(), true));
  }

  /** Converts one method between the wrapper and its contents, by following the method's type. */
  private final class Conversion {
    private final FieldDecl method;
    private final Type wrapper;
    private final Type contents;
    private int temporaries;

    Conversion(FieldDecl method, Type wrapper, Type contents) {
      this.method = method;
      this.wrapper = wrapper;
      this.contents = contents;
    }

    Core convert(Core value, Type declared, boolean wrapping) {
      Type.Var parameter = typeClass.parameters().get(0);
      if (declared.equals(parameter)) {
        return wrapping ? wrap(value) : unwrap(value);
      }
      if (!Types.mentions(declared, parameter)) {
        return value;
      }
      if (!Types.isFunction(declared)) {
        throw impossible(
            "its method `" + method.name() + "` uses the type inside `" + declared + "`");
      }
      Variable argument = Binders.temporary(temporaries++);
      Core passed = convert(new Core.Local(argument), declared.arguments().get(0), !wrapping);
      Core result =
          convert(
              new Core.Apply(value, List.of(passed), span), declared.arguments().get(1), wrapping);
      return new Core.Lambda(List.of(argument), result);
    }

    private Core wrap(Core value) {
      return shape.declaration() instanceof TypeDecl.Union union
          ? new Core.Construct(wrapper, 0, union.constructors().get(0).name(), value)
          : new Core.Struct(wrapper, List.of(value));
    }

    private Core unwrap(Core value) {
      if (shape.declaration() instanceof TypeDecl.Struct struct) {
        return new Core.Select(value, 0, struct.fields().get(0).name(), span);
      }
      String name = ((TypeDecl.Union) shape.declaration()).constructors().get(0).name();
      Variable payload = Binders.temporary(temporaries++);
      Pattern pattern =
          new Pattern.Constructor(
              wrapper, 0, name, new Pattern.Bind(payload, new Pattern.Wildcard()));
      Arm arm = new Arm(List.of(new Guard.Matches(value, pattern)), new Core.Local(payload));
      return new Core.Match(List.of(arm), contents, span);
    }
  }
}
