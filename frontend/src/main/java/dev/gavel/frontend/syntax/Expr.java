package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Operators, concatenation, loops, arrays, instantiation and {@code seq} blocks are
 * calls of the functions in {@link Library}. Names made up by lowering start with {@code _} and
 * contain a space, so they never meet a user's.
 */
public sealed interface Expr {
  /** Where to report a fault. An operator's call has the span of the whole operation. */
  Span span();

  /** A variable, function or class method. */
  record Variable(Name name) implements Expr {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /**
   * An enum label or union tag. One with a payload is a function: both {@code tagged Valid x} and
   * {@code Valid(x)} are an {@link Apply} of it.
   */
  record Constructor(Name name) implements Expr {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** A whole number, never negative; {@code width} is the 8 of {@code 8'hff}. */
  record IntegerLiteral(BigInteger value, @Nullable Integer width, Span span) implements Expr {}

  /** A real number, never negative. */
  record RealLiteral(double value, Span span) implements Expr {}

  /** A string, with its escapes decoded. */
  record StringLiteral(String value, Span span) implements Expr {}

  /** A place in the source as a value, of the Prelude's type {@code Position__}. */
  record Position(Span span) implements Expr {}

  /** {@code ?}. */
  record DontCare(Span span) implements Expr {}

  /**
   * What a {@code case} without a default gives when no alternative applies: {@code ?}. The value
   * that the case tests is in scope as {@link Trees#caseSubject}.
   *
   * @param covered the alternatives that are patterns or can be read as patterns
   * @param computed how many others there are
   */
  record Uncovered(List<Pattern> covered, int computed, Span span) implements Expr {}

  /** A curried call with at least one argument; {@code f()} is just {@code f}. */
  record Apply(Expr function, List<Expr> arguments, Span span) implements Expr {}

  /** A curried function of at least one parameter, whose patterns are assumed to match. */
  record Lambda(List<Pattern> parameters, Expr body, Span span) implements Expr {}

  /** Local definitions in sequence, each in scope for the later ones and the body. */
  record Let(List<Statement.Local> definitions, Expr body, Span span) implements Expr {}

  /** {@code if} or {@code ?:}. What the guards bind is in scope in {@code whenTrue} only. */
  record If(List<Guard> guards, Expr whenTrue, Expr whenFalse, Span span) implements Expr {}

  /**
   * {@code case ... matches}: the first arm that matches, or {@code ?} if none does. A {@code case}
   * on values is a chain of {@link If} over {@code ==} instead.
   */
  record Case(Expr scrutinee, List<Arm> arms, Span span) implements Expr {}

  /**
   * Two or more values as right-nested pairs, or void if there are none. It carries the variables
   * that a branch or loop assigns.
   */
  record Tuple(List<Expr> elements, Span span) implements Expr {}

  /** The operand itself, with no {@code _read} inserted around it, like {@code asIfc}. */
  record Unread(Expr operand, Span span) implements Expr {}

  /**
   * {@code S {f: e}}, where {@code name} is a struct, or {@code tagged C {f: e}}, where it is a
   * constructor with a struct as payload. Fields may be missing.
   *
   * @param either whether the syntax leaves open which it is, as Classic does
   */
  record Struct(Name name, boolean tagged, boolean either, List<Field> fields, Span span)
      implements Expr {
    public Struct(Name name, boolean tagged, List<Field> fields, Span span) {
      this(name, tagged, false, fields, span);
    }
  }

  /**
   * An interface value: an interface expression, a sub-interface, or the methods that end a module.
   *
   * @param name the interface or a synonym of it; null when only the expected type tells
   */
  record Interface(@Nullable Name name, List<Member> members, Span span) implements Expr {}

  /** {@code base.field}, for a struct field, method, sub-interface or union member. */
  record Select(Expr base, Identifier field, Span span) implements Expr {}

  /** {@code base[index]}. */
  record Index(Expr base, Expr index, Span span) implements Expr {}

  /** {@code base[high:low]}. */
  record Range(Expr base, Expr high, Expr low, Span span) implements Expr {}

  /** A copy of {@code base} with one field replaced, from {@code base.field = value}. */
  record FieldUpdate(Expr base, Identifier field, Expr value, Span span) implements Expr {}

  /** A copy of {@code base} with one element replaced, from {@code base[index] = value}. */
  record IndexUpdate(Expr base, Expr index, Expr value, Span span) implements Expr {}

  /** A copy of {@code base} with some bits replaced, from {@code base[high:low] = value}. */
  record RangeUpdate(Expr base, Expr high, Expr low, Expr value, Span span) implements Expr {}

  /**
   * The action {@code target <= value}. If the target is an {@link Index}, {@link Range} or {@link
   * Select}, types decide whether it names a register or a part of one's contents.
   */
  record Write(Expr target, Expr value, Span span) implements Expr {}

  /** {@code type'(operand)}. */
  record Annotated(Expr operand, TypeExpr type, Span span) implements Expr {}

  /**
   * A block of monadic steps that then returns the pure value {@code result}, or void if that is
   * null. An {@link BlockKind#ACTION} block never has a result.
   */
  record Do(BlockKind kind, List<Statement> statements, @Nullable Expr result, Span span)
      implements Expr {}

  /** A value of type Rules. Adjacent rules in a module are {@code addRules} of one of these. */
  record Rules(List<Rule> rules, Span span) implements Expr {}

  /** {@code valueOf(type)}, an Integer. */
  record ValueOf(TypeExpr type, Span span) implements Expr {}

  /** {@code stringOf(type)}, a String. */
  record StringOf(TypeExpr type, Span span) implements Expr {}

  /** A system task or function; the name includes its {@code $}. */
  record TaskCall(Identifier task, List<Expr> arguments, Span span) implements Expr {}

  /** An instance of a Verilog module, of type {@code Module#(interfaceType)}. */
  record ImportVerilog(VerilogImport<Expr> module, TypeExpr interfaceType, Span span)
      implements Expr {}

  /**
   * Classic's {@code module verilog}, of type {@code Module#(i)} for the interface that the context
   * expects. Each method lists all its ports as arguments, for its type to divide: its arguments,
   * then the enable of an action, then the output of a result.
   */
  record UntypedVerilog(VerilogImport<Expr> module, Span span) implements Expr {}

  /** The monad of a {@link Do}. */
  enum BlockKind {
    /** {@code Action}. */
    ACTION,
    /** {@code ActionValue#(t)}. */
    ACTION_VALUE,
    /** The {@code IsModule} type that the context expects. */
    MODULE,
    /** Whichever {@code Monad} the context expects. */
    MONAD
  }

  /** One alternative of a {@link Case}; {@code default} has a wildcard pattern. */
  record Arm(Pattern pattern, List<Guard> guards, Expr body) {}

  /** One field of a {@link Struct}. */
  record Field(Identifier name, Expr value) {}

  /**
   * A method or sub-interface of an {@link Interface}. It sees neither itself nor its siblings.
   *
   * @param guards the implicit condition, which does not see the parameters; what it binds is in
   *     scope in the body
   */
  record Member(Binding definition, List<Guard> guards) {}

  /** A rule. The name is a String, the body an Action that sees what the guards bind. */
  record Rule(Expr name, List<Attribute> attributes, List<Guard> guards, Expr body, Span span) {}
}
