package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A top-level declaration. Their order does not matter: all are mutually recursive. */
public sealed interface Declaration {
  /** Where the declared name is written. */
  Span span();

  /** A declaration that introduces a type or class name. */
  sealed interface OfType extends Declaration {
    /** The declared name. */
    Identifier name();

    /** The parameters, possibly none. */
    List<TypeParameter> parameters();

    @Override
    default Span span() {
      return name().span();
    }
  }

  /** {@code typedef type Name#(parameters)}. */
  record Synonym(Identifier name, List<TypeParameter> parameters, TypeExpr type)
      implements OfType {}

  /**
   * An enum or tagged union. Ranges of labels such as {@code A[3]} are already spelt out.
   *
   * @param anonymous see {@link Struct}
   */
  record Union(
      Identifier name,
      List<TypeParameter> parameters,
      List<Variant> variants,
      List<Name> deriving,
      boolean isEnum,
      boolean anonymous)
      implements OfType {}

  /**
   * A struct.
   *
   * @param anonymous whether it was written inside another type. It is then called {@code
   *     Outer$member}, takes those of the outer parameters that it mentions, derives the same
   *     classes, and should be exported whenever the outer type's members are.
   */
  record Struct(
      Identifier name,
      List<TypeParameter> parameters,
      List<Field> fields,
      List<Name> deriving,
      boolean anonymous)
      implements OfType {}

  /** An interface. Methods and sub-interfaces are told apart by their types alone. */
  record Interface(
      Identifier name,
      List<TypeParameter> parameters,
      List<Prototype> members,
      List<Attribute> attributes,
      List<Name> deriving)
      implements OfType {
    /** An interface as BSV can write it. */
    public Interface(
        Identifier name,
        List<TypeParameter> parameters,
        List<Prototype> members,
        List<Attribute> attributes) {
      this(name, parameters, members, attributes, List.of());
    }
  }

  /**
   * A type class.
   *
   * @param members every member, whether or not it has a default
   * @param defaults the definitions that serve instances which give none
   */
  record Typeclass(
      Identifier name,
      List<TypeParameter> parameters,
      List<Proviso> superclasses,
      List<Dependency> dependencies,
      List<Prototype> members,
      List<Binding> defaults,
      Coherence coherence)
      implements OfType {}

  /** {@code import "primitive" typedef Name#(parameters)}: an abstract type of the library. */
  record PrimitiveType(Identifier name, List<TypeParameter> parameters) implements OfType {}

  /** {@code type Name#(parameters) = result;} in class {@code owner}: a function on types. */
  record AssociatedType(
      Identifier name, List<TypeParameter> parameters, Identifier result, Identifier owner)
      implements OfType {}

  /** The {@code (Name :: kind)} in the head of the Classic type or class called {@code name}. */
  record KindSignature(Identifier name, KindExpr kind) implements Declaration {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** Classic's {@code foreign}: a function on bits, to be found in Verilog as {@code linkName}. */
  record VerilogFunction(Prototype prototype, String linkName) implements Declaration {
    @Override
    public Span span() {
      return prototype.name().span();
    }
  }

  /** An instance of a class. */
  record Instance(Proviso head, List<Proviso> provisos, List<Binding> members)
      implements Declaration {
    @Override
    public Span span() {
      return head.span();
    }
  }

  /** A value, function or module, {@code import "BVI"} included. */
  record Value(Binding binding) implements Declaration {
    @Override
    public Span span() {
      return binding.span();
    }
  }

  /** {@code import "primitive"} of a function or constant that the elaborator implements. */
  record Primitive(Prototype prototype) implements Declaration {
    @Override
    public Span span() {
      return prototype.name().span();
    }
  }

  /** {@code import "BDPI" linkName = function ...}. */
  record ForeignFunction(Prototype prototype, String linkName) implements Declaration {
    @Override
    public Span span() {
      return prototype.name().span();
    }
  }

  /**
   * A label or tag of a {@link Union}.
   *
   * @param payload null for an enum label or a {@code void} member
   * @param encoding the tag's bits: as written, or one more than the previous, from 0
   */
  record Variant(Identifier name, @Nullable TypeExpr payload, BigInteger encoding) {}

  /** A field of a {@link Struct}; only Classic can give it provisos. */
  record Field(Identifier name, TypeExpr type, List<Proviso> provisos) {
    /** A field as BSV can write it. */
    public Field(Identifier name, TypeExpr type) {
      this(name, type, List.of());
    }
  }

  /** {@code from determines to}, over a class's parameters. */
  record Dependency(List<Identifier> from, List<Identifier> to) {}

  /** Whether a class may commit to an instance while a more specific one could still match. */
  enum Coherence {
    DEFAULT,
    COHERENT,
    INCOHERENT
  }
}
