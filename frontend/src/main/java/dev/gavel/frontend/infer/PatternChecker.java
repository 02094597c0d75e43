package dev.gavel.frontend.infer;

import dev.gavel.frontend.core.Arm;
import dev.gavel.frontend.core.Core;
import dev.gavel.frontend.core.Guard;
import dev.gavel.frontend.core.Pattern;
import dev.gavel.frontend.core.Variable;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Guard.Matches;
import dev.gavel.frontend.syntax.Guard.Test;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Pattern.Constructor;
import dev.gavel.frontend.syntax.Pattern.Field;
import dev.gavel.frontend.syntax.Pattern.Literal;
import dev.gavel.frontend.syntax.Pattern.Masked;
import dev.gavel.frontend.syntax.Pattern.Positional;
import dev.gavel.frontend.syntax.Pattern.Struct;
import dev.gavel.frontend.syntax.Pattern.Tuple;
import dev.gavel.frontend.syntax.Pattern.Wildcard;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Checks patterns and guards, and brings the variables that they bind into scope. */
final class PatternChecker {
  private static final Pattern ANYTHING = new Pattern.Wildcard();

  private record Bound(Variable variable, Type type) {}

  private final Inference inference;

  PatternChecker(Inference inference) {
    this.inference = inference;
  }

  List<Guard> guards(List<dev.gavel.frontend.syntax.Guard> written) {
    List<Guard> guards = new ArrayList<>();
    for (var guard : written) {
      if (guard instanceof Test test) {
        guards.add(
            new Guard.Test(inference.expressions.check(test.condition(), PreludeTypes.BOOL)));
      } else if (guard instanceof Matches matches) {
        Typed value = inference.expressions.infer(matches.value());
        guards.add(
            new Guard.Matches(
                value.core(), check(matches.pattern(), value.type(), new ArrayList<>())));
      }
    }
    return guards;
  }

  /** The guards of an arm of a {@code case}: its pattern, then its own. */
  List<Guard> armGuards(
      Typed subject,
      dev.gavel.frontend.syntax.Pattern pattern,
      List<dev.gavel.frontend.syntax.Guard> written) {
    List<Guard> guards = new ArrayList<>();
    if (!(pattern instanceof Wildcard)) {
      guards.add(
          new Guard.Matches(subject.core(), check(pattern, subject.type(), new ArrayList<>())));
    }
    guards.addAll(guards(written));
    return guards;
  }

  /** Returns the variable to hold a value that {@link #destructure} is to take apart. */
  Variable variableFor(dev.gavel.frontend.syntax.Pattern pattern) {
    return inference.newVariable(
        pattern instanceof dev.gavel.frontend.syntax.Pattern.Variable variable
            ? variable.name().text()
            : "$value");
  }

  /** Binds the variables of a pattern that is assumed to match, each lazily. */
  void destructure(
      dev.gavel.frontend.syntax.Pattern pattern, Variable whole, Type type, Steps steps) {
    if (pattern instanceof dev.gavel.frontend.syntax.Pattern.Variable) {
      inference.environment.declare(whole, type);
    } else if (pattern instanceof Tuple tuple && tuple.elements().size() > 1) {
      Span span = pattern.span();
      List<Type> halves = inference.expressions.pairParts(type, span, TypeFault.PATTERN_MISMATCH);
      var parts = List.of(tuple.elements().get(0), rest(tuple));
      for (int i = 0; i < 2; i++) {
        Variable part = variableFor(parts.get(i));
        steps.let(
            part, new Core.Select(new Core.Local(whole), i, i == 0 ? "fst" : "snd", span), span);
        destructure(parts.get(i), part, halves.get(i), steps);
      }
    } else {
      bindLazily(pattern, new Typed(new Core.Local(whole), type), steps);
    }
  }

  /** Binds the variables of a pattern as if it matched, and returns whether it does. */
  Core bindLazily(dev.gavel.frontend.syntax.Pattern pattern, Typed value, Steps steps) {
    List<Bound> variables = new ArrayList<>();
    List<Guard> guards =
        List.of(new Guard.Matches(value.core(), check(pattern, value.type(), variables)));
    Span span = pattern.span();
    for (Bound bound : variables) {
      Arm only = new Arm(guards, new Core.Local(bound.variable()));
      steps.let(bound.variable(), new Core.Match(List.of(only), bound.type(), span), span);
    }
    Arm matched = new Arm(guards, inference.prelude.bool(true));
    Arm otherwise = new Arm(List.of(), inference.prelude.bool(false));
    return new Core.Match(List.of(matched, otherwise), PreludeTypes.BOOL, span);
  }

  /** {@code union.Member}: the payload, or a don't-care if the tag is another. */
  Typed payloadOf(Typed union, ConstructorChecker.Use member, Span span) {
    Variable payload = inference.newVariable("$payload");
    Pattern pattern = constructor(union.type(), member, new Pattern.Bind(payload, ANYTHING));
    Arm arm = new Arm(List.of(new Guard.Matches(union.core(), pattern)), new Core.Local(payload));
    return new Typed(new Core.Match(List.of(arm), member.payload(), span), member.payload());
  }

  private static Pattern constructor(Type type, ConstructorChecker.Use use, Pattern payload) {
    return new Pattern.Constructor(
        type, use.declaration().index(), use.declaration().name(), payload);
  }

  private static dev.gavel.frontend.syntax.Pattern rest(Tuple tuple) {
    var rest = tuple.elements().subList(1, tuple.elements().size());
    return rest.size() == 1 ? rest.get(0) : new Tuple(rest, tuple.span());
  }

  private Pattern check(dev.gavel.frontend.syntax.Pattern pattern, Type type, List<Bound> bound) {
    if (pattern instanceof dev.gavel.frontend.syntax.Pattern.Variable) {
      Variable variable = variableFor(pattern);
      inference.environment.declare(variable, type);
      bound.add(new Bound(variable, type));
      return new Pattern.Bind(variable, ANYTHING);
    }
    if (pattern instanceof Constructor constructor) {
      return checkConstructor(constructor, type, bound);
    }
    if (pattern instanceof Positional positional) {
      return checkPositional(positional, type, bound);
    }
    if (pattern instanceof Struct struct) {
      return checkStruct(struct, type, bound);
    }
    if (pattern instanceof Tuple tuple) {
      return checkTuple(tuple, type, bound);
    }
    if (pattern instanceof Literal literal) {
      Typed value = new Typed(inference.expressions.check(literal.value(), type), type);
      return satisfying(
          type,
          subject -> inference.prelude.call(PreludeCalls.EQUALS, literal.span(), subject, value));
    }
    if (pattern instanceof Masked masked) {
      return satisfying(type, subject -> matchesMasked(subject, masked));
    }
    return ANYTHING;
  }

  private Pattern satisfying(Type type, UnaryOperator<Typed> test) {
    Variable subject = inference.newVariable("$subject");
    Core holds = test.apply(new Typed(new Core.Local(subject), type)).core();
    return new Pattern.Satisfies(new Core.Lambda(List.of(subject), holds));
  }

  /** Sets the ignored bits on both sides, and compares. */
  private Typed matchesMasked(Typed subject, Masked masked) {
    Span span = masked.span();
    Type width = masked.width() == null ? inference.freshSize() : Types.number(masked.width());
    inference.unify(subject.type(), PreludeTypes.bit(width), span, TypeFault.PATTERN_MISMATCH);
    Typed ignored = LiteralChecker.bits(masked.ignored(), width, span);
    Typed filled = inference.prelude.call(PreludeCalls.BITWISE_OR, span, subject, ignored);
    Typed wanted = LiteralChecker.bits(masked.value().or(masked.ignored()), width, span);
    return inference.prelude.call(PreludeCalls.EQUALS, span, filled, wanted);
  }

  private Pattern checkTuple(Tuple tuple, Type type, List<Bound> bound) {
    if (tuple.elements().isEmpty()) {
      inference.unify(type, PreludeTypes.VOID, tuple.span(), TypeFault.PATTERN_MISMATCH);
      return ANYTHING;
    }
    List<Type> halves =
        inference.expressions.pairParts(type, tuple.span(), TypeFault.PATTERN_MISMATCH);
    Pattern first = check(tuple.elements().get(0), halves.get(0), bound);
    return new Pattern.Struct(List.of(first, check(rest(tuple), halves.get(1), bound)));
  }

  private Pattern checkConstructor(Constructor pattern, Type type, List<Bound> bound) {
    ConstructorChecker constructors = inference.constructors;
    Name name = constructors.canonical(pattern.name());
    var written = pattern.payload();
    List<TypeDecl.Union> unions = constructors.candidates(name, type);
    if (unions.size() > 1 && inference.constraints.learn(type)) {
      unions = constructors.candidates(name, type);
    }
    if (unions.size() > 1) {
      Type payloadType = inference.freshType();
      constructors.defer(name, type, payloadType, TypeFault.PATTERN_MISMATCH);
      Pattern payload = written == null ? ANYTHING : check(written, payloadType, bound);
      return new Pattern.Constructor(type, ConstructorChecker.UNRESOLVED, name.text(), payload);
    }
    ConstructorChecker.Use use =
        constructors.use(unions.get(0), name, type, pattern.span(), TypeFault.PATTERN_MISMATCH);
    if (written == null) {
      if (!inference.tryUnify(PreludeTypes.VOID, use.payload(), pattern.span())) {
        throw TypeFault.PATTERN_PAYLOAD.error(pattern.span(), name.display());
      }
      return constructor(type, use, ANYTHING);
    }
    List<Type> positional = constructors.positionalFields(use);
    if (written instanceof Tuple tuple && tuple.elements().size() == positional.size()) {
      List<Pattern> fields = new ArrayList<>();
      for (int i = 0; i < positional.size(); i++) {
        fields.add(check(tuple.elements().get(i), positional.get(i), bound));
      }
      return constructor(type, use, new Pattern.Struct(fields));
    }
    return constructor(type, use, check(written, use.payload(), bound));
  }

  private Pattern checkPositional(Positional pattern, Type type, List<Bound> bound) {
    ConstructorChecker constructors = inference.constructors;
    Name name = constructors.canonical(pattern.name());
    var written = pattern.fields();
    inference.constraints.learn(type);
    List<TypeDecl.Union> unions = constructors.candidates(name, type);
    if (unions.size() > 1 && written.size() <= 1) {
      return checkConstructor(
          new Constructor(name, written.isEmpty() ? null : written.get(0), pattern.span()),
          type,
          bound);
    }
    if (unions.size() > 1) {
      throw ConstructorChecker.ambiguous(name, unions);
    }
    ConstructorChecker.Use use =
        constructors.use(unions.get(0), name, type, pattern.span(), TypeFault.PATTERN_MISMATCH);
    List<Type> positional = constructors.positionalFields(use);
    boolean isBare = use.declaration().payload().is(PreludeTypes.VOID) && written.size() != 1;
    int arity = isBare ? 0 : Math.max(1, positional.size());
    if (written.size() != arity) {
      throw TypeFault.PATTERN_ARITY.error(pattern.span(), name.display(), arity, written.size());
    }
    if (positional.isEmpty()) {
      return constructor(
          type, use, isBare ? ANYTHING : check(written.get(0), use.payload(), bound));
    }
    List<Pattern> fields = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      fields.add(check(written.get(i), positional.get(i), bound));
    }
    return constructor(type, use, new Pattern.Struct(fields));
  }

  private Pattern checkStruct(Struct pattern, Type type, List<Bound> bound) {
    Span span = pattern.span();
    List<Identifier> names = new ArrayList<>();
    for (Field field : pattern.fields()) {
      names.add(field.name());
    }
    if (!(pattern.either()
        ? inference.structs.isConstructor(pattern.name(), names, type)
        : pattern.tagged())) {
      inference.unify(
          type, inference.structs.named(pattern.name()), span, TypeFault.PATTERN_MISMATCH);
      return checkFields(pattern, type, bound);
    }
    ConstructorChecker.Use use =
        inference.constructors.withFields(
            pattern.name(), names, type, span, TypeFault.PATTERN_MISMATCH);
    return constructor(type, use, checkFields(pattern, use.payload(), bound));
  }

  private Pattern checkFields(Struct pattern, Type type, List<Bound> bound) {
    TypeDecl.Struct struct = inference.structs.declarationAfter(pattern.name(), type);
    List<Pattern> fields = new ArrayList<>(Collections.nCopies(struct.fields().size(), ANYTHING));
    Set<String> seen = new HashSet<>();
    for (Field given : pattern.fields()) {
      Identifier name = given.name();
      FieldDecl field = inference.fields.requireField(struct, name);
      if (!seen.add(name.text())) {
        throw TypeFault.DUPLICATE_FIELD.error(name.span(), name.text());
      }
      Scheme scheme = struct.schemeOf(field, type);
      if (!scheme.isMonomorphic() && !(given.pattern() instanceof Wildcard)) {
        throw TypeFault.POLYMORPHIC_FIELD_PATTERN.error(name.span(), name.text());
      }
      fields.set(field.index(), check(given.pattern(), scheme.type(), bound));
    }
    return new Pattern.Struct(fields);
  }
}
