package dev.gavel.frontend.core;

import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A well-typed, lazy expression in which nothing is implicit.
 *
 * <p>A polymorphic value takes its types first, in the order of its scheme's quantifiers, then one
 * dictionary for each of its provisos that is not numeric, in order, then its own arguments. A
 * dictionary is a {@link Struct}, and using a class method is a {@link Select} from it.
 *
 * <p>Types mention only variables of enclosing {@link TypeLambda}s, so they are ground once those
 * are known. They may still hold type functions such as {@code TAdd} and {@code SizeOf}.
 *
 * <p>Structs, tuples, interfaces and {@code void} are all {@link Struct}s; enums, {@code Bool}
 * included, are unions. Rules, indexing, register reads and writes and overloaded literals have no
 * nodes: they are calls of library functions.
 */
public sealed interface Core {
  /** The value of {@code void}. */
  static Core unit(Type voidType) {
    return new Struct(voidType, List.of());
  }

  /** Applies {@code function}, or returns it if there are no arguments. */
  static Core apply(Core function, List<Core> arguments, Span span) {
    return arguments.isEmpty() ? function : new Apply(function, arguments, span);
  }

  /** Instantiates {@code function}, or returns it if there are no types. */
  static Core applyTypes(Core function, List<Type> types) {
    return types.isEmpty() ? function : new TypeApply(function, types);
  }

  /** Abstracts over {@code parameters}, or returns {@code body} if there are none. */
  static Core lambda(List<Variable> parameters, Core body) {
    return parameters.isEmpty() ? body : new Lambda(parameters, body);
  }

  /** Abstracts over type {@code parameters}, or returns {@code body} if there are none. */
  static Core typeLambda(List<Type.Var> parameters, Core body) {
    return parameters.isEmpty() ? body : new TypeLambda(parameters, body);
  }

  /** A variable bound by an enclosing lambda, let, statement or pattern. */
  record Local(Variable variable) implements Core {}

  /** A top-level definition of some package, class methods and instance dictionaries included. */
  record Global(QualifiedName name, Span span) implements Core {}

  /**
   * The whole definition of an {@code import "primitive"} value. Like any other value it takes
   * {@code typeCount} types, then {@code arity} arguments, of which the dictionaries come first.
   */
  record Primitive(String name, int typeCount, int arity) implements Core {}

  /** A value of type {@code Integer}. */
  record IntegerLiteral(BigInteger value, Span span) implements Core {}

  /** A value of type {@code Real}. */
  record RealLiteral(double value) implements Core {}

  /** A value of type {@code String}, escapes already decoded. */
  record StringLiteral(String value, Span span) implements Core {
    /** A string that the compiler made up. */
    public StringLiteral(String value) {
      this(value, Span.NONE);
    }
  }

  /** A place in the source as a value, of the library's type {@code Position__}. */
  record Position(Span span) implements Core {}

  /** {@code valueOf}: the {@code Integer} that a numeric type stands for. */
  record ValueOf(Type type, Span span) implements Core {}

  /** {@code stringOf}: the {@code String} that a string type stands for. */
  record StringOf(Type type) implements Core {}

  /** {@code ?}: a don't-care value of any type. */
  record Undefined(Type type, Span span) implements Core {}

  /** A curried function of one or more parameters. */
  record Lambda(List<Variable> parameters, Core body) implements Core {}

  /** A curried call: the function may take fewer or more arguments than are given. */
  record Apply(Core function, List<Core> arguments, Span span) implements Core {}

  /** A value that takes types. An inner variable hides an outer one of the same name. */
  record TypeLambda(List<Type.Var> parameters, Core body) implements Core {}

  /** Gives a {@link TypeLambda} or a {@link Primitive} all of its types at once. */
  record TypeApply(Core function, List<Type> arguments) implements Core {}

  /** Lazy, shared bindings, each of which sees those before it. There may be thousands. */
  record Let(List<Binding> bindings, Core body) implements Core {}

  /** Lazy, shared bindings that see each other and themselves. */
  record LetRec(List<Binding> bindings, Core body) implements Core {}

  /** A choice on a {@code Bool}, which may be known only at run time. */
  record If(Core condition, Core whenTrue, Core whenFalse, Span span) implements Core {}

  /**
   * The body of the first arm whose guards all hold. If none does, the result is a don't-care of
   * {@code type}, which for an action does nothing. The scrutinee of a {@code case} is bound by a
   * {@link Let} outside and matched by each arm's first guard.
   */
  record Match(List<Arm> arms, Type type, Span span) implements Core {}

  /**
   * The value of {@code body}, whose use has the implicit condition that all the guards hold. This
   * is a method's {@code if (...)}; it stands inside the {@link Lambda} of the method's arguments,
   * which the guards never mention. With no guards, it marks where a member of an interface is
   * defined.
   */
  record When(List<Guard> guards, Core body, Span span) implements Core {}

  /**
   * A struct, pair, interface or dictionary with every field, in the order of declaration. A field
   * that the source left out is {@link Undefined}.
   */
  record Struct(Type type, List<Core> fields) implements Core {}

  /** Field number {@code index} of a {@link Struct}; {@code name} is for messages. */
  record Select(Core target, int index, String name, Span span) implements Core {}

  /** A copy of {@code target}, a struct of {@code type}, with one field replaced. */
  record Update(Type type, Core target, int index, Core value, Span span) implements Core {}

  /**
   * Constructor number {@code index}, in the order of declaration, of the union or enum {@code
   * type}. There is always one payload: {@link #unit} for none, a struct for several fields.
   */
  record Construct(Type type, int index, String name, Core payload) implements Core {}

  /**
   * Runs the statements in order and then {@code last}, which gives the block's result. There may
   * be thousands of statements. {@link Statement} says what each one means.
   *
   * @param monad the block's type without its last argument: {@code ActionValue}, {@code m}
   * @param bind the monad's {@code bind}, still to be given the types {@code a} and {@code b}, an
   *     {@code m#(a)} and a function from {@code a} to {@code m#(b)}; null if the monad is known to
   *     be {@code ActionValue}
   * @param result the {@code b} of every such call: {@code last} has type {@code monad#(result)}
   */
  record Do(
      Type monad,
      @Nullable Core bind,
      List<Statement> statements,
      Core last,
      Type result,
      Span span)
      implements Core {}

  /**
   * A system task or function; {@code name} has its {@code $}. {@code $swrite} and {@code $sformat}
   * appear only in their {@code AV} forms.
   *
   * @param type {@code Action}, {@code Fmt} for {@code $format}, or an {@code
   *     ActionValue#(Bit#(n))}
   */
  record TaskCall(String name, List<TaskArgument> arguments, Type type, Span span)
      implements Core {}

  /** {@code import "BVI"}: a value of type {@code Module#(interfaceType)}. */
  record ImportVerilog(VerilogImport<Operand> module, Type interfaceType) implements Core {}

  /** A parameter, port value, clock or reset passed to an {@link ImportVerilog}; not packed. */
  record Operand(Core value, Type type, Span span) {}

  /**
   * The derived {@code pack} of a struct, enum or union: a function of one argument.
   *
   * @param parts one for each field, or for each constructor's payload; none for an enum
   */
  record DerivedPack(Type type, List<Part> parts, Span span) implements Core {}

  /** The derived {@code unpack}; see {@link DerivedPack}. */
  record DerivedUnpack(Type type, List<Part> parts, Span span) implements Core {}

  /**
   * The derived {@code ==}: a function of two arguments.
   *
   * @param dictionaries the {@code Eq} dictionary of each field, or of each constructor's payload;
   *     none for an enum
   */
  record DerivedEquals(Type type, List<Core> dictionaries, Span span) implements Core {}

  /** The {@code Bits} dictionary and the width of one field or payload. */
  record Part(Core dictionary, Type width) {}

  /** What inference has yet to decide, such as a dictionary. None is left in a checked package. */
  record Hole(int id) implements Core {}
}
