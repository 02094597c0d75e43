package dev.gavel.frontend.symbols;

import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.types.Kind;
import dev.gavel.frontend.types.Predicate;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A declaration in the namespace of types and classes. */
public sealed interface TypeDecl {
  QualifiedName name();

  List<Type.Var> parameters();

  Span span();

  /** What this declares, not yet applied to anything. */
  default Type.Con constructor() {
    List<Kind> kinds = new ArrayList<>();
    for (Type.Var parameter : parameters()) {
      kinds.add(parameter.kind());
    }
    return new Type.Con(
        name(), Kind.arrow(kinds, resultKind()), this instanceof Associated ? kinds.size() : 0);
  }

  /** The kind of this type when it has been given all its parameters. */
  default Kind resultKind() {
    return Kind.Base.VALUE;
  }

  /** Maps each parameter to its argument in {@code type}, a full application of this type. */
  default Map<Type.Var, Type> bindings(Type type) {
    return Types.bind(parameters(), type.arguments());
  }

  /** A type whose values only primitives can make. */
  record Primitive(QualifiedName name, List<Type.Var> parameters, Kind resultKind, Span span)
      implements TypeDecl {}

  /** Another name for a type. */
  record Synonym(QualifiedName name, List<Type.Var> parameters, Type body, Span span)
      implements TypeDecl {
    @Override
    public Kind resultKind() {
      return body.kind();
    }
  }

  /** A function from some parameters of the class {@code owner} to another that they determine. */
  record Associated(
      QualifiedName name,
      List<Type.Var> parameters,
      Type.Var result,
      QualifiedName owner,
      Span span)
      implements TypeDecl {
    @Override
    public Kind resultKind() {
      return result.kind();
    }
  }

  /** A struct or an interface. */
  record Struct(
      QualifiedName name,
      List<Type.Var> parameters,
      List<FieldDecl> fields,
      boolean isInterface,
      List<Pragma> pragmas,
      Span span)
      implements TypeDecl {
    public @Nullable FieldDecl field(String fieldName) {
      return named(fields, fieldName);
    }

    /** Returns the scheme of a field in {@code type}, a full application of this struct. */
    public Scheme schemeOf(FieldDecl field, Type type) {
      return field.scheme().substitute(bindings(type));
    }
  }

  /** A tagged union or an enum. */
  record Union(
      QualifiedName name,
      List<Type.Var> parameters,
      List<ConstructorDecl> constructors,
      boolean isEnum,
      Span span)
      implements TypeDecl {
    public @Nullable ConstructorDecl constructor(String constructorName) {
      for (ConstructorDecl constructor : constructors) {
        if (constructor.name().equals(constructorName)) {
          return constructor;
        }
      }
      return null;
    }

    /** Returns the payload of a constructor in {@code type}, a full application of this union. */
    public Type payloadOf(ConstructorDecl constructor, Type type) {
      return Types.substitute(constructor.payload(), bindings(type));
    }

    /** The number of bits that the largest encoding needs. */
    public int tagWidth() {
      int width = 0;
      for (ConstructorDecl constructor : constructors) {
        width = Math.max(width, constructor.encoding().bitLength());
      }
      return width;
    }
  }

  /**
   * A type class. Its dictionary is a struct of its methods, in order, and then the dictionaries of
   * its superclasses that are not numeric. Each method is also a {@link ValueDecl}.
   *
   * @param defaults for each method that has a default, the hidden value that holds it; that takes
   *     the class's parameters and its dictionary, and gives the dictionary's field
   * @param coherence whether an instance may be chosen while a more specific one could yet match
   */
  record TypeClass(
      QualifiedName name,
      List<Type.Var> parameters,
      List<Predicate> superclasses,
      List<Dependency> dependencies,
      List<FieldDecl> methods,
      Map<String, String> defaults,
      Declaration.Coherence coherence,
      Span span)
      implements TypeDecl {
    public @Nullable FieldDecl method(String methodName) {
      return named(methods, methodName);
    }

    public boolean isIncoherent() {
      return coherence == Declaration.Coherence.INCOHERENT;
    }

    /** This class applied to its own parameters. */
    public Predicate predicate() {
      return new Predicate(name, List.copyOf(parameters));
    }

    /** The type of the dictionary for {@code arguments}. */
    public Type dictionaryType(List<Type> arguments) {
      return Types.apply(constructor(), arguments);
    }
  }

  /** A functional dependency, by positions. Each parameter is on one side or the other. */
  record Dependency(List<Integer> from, List<Integer> to) {}

  private static @Nullable FieldDecl named(List<FieldDecl> fields, String name) {
    for (FieldDecl field : fields) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    return null;
  }
}
