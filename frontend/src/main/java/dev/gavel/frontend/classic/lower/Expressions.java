package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser;
import dev.gavel.frontend.classic.parse.ClassicParser.ApplicationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ArmContext;
import dev.gavel.frontend.classic.parse.ClassicParser.AtomContext;
import dev.gavel.frontend.classic.parse.ClassicParser.CaseOfContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ConditionalContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ExpressionContext;
import dev.gavel.frontend.classic.parse.ClassicParser.FieldContext;
import dev.gavel.frontend.classic.parse.ClassicParser.GuardContext;
import dev.gavel.frontend.classic.parse.ClassicParser.GuardsContext;
import dev.gavel.frontend.classic.parse.ClassicParser.InterfaceValueContext;
import dev.gavel.frontend.classic.parse.ClassicParser.LambdaContext;
import dev.gavel.frontend.classic.parse.ClassicParser.LetContext;
import dev.gavel.frontend.classic.parse.ClassicParser.OperationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.QualifiedTypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.RulesContext;
import dev.gavel.frontend.classic.parse.ClassicParser.SuffixContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TermContext;
import dev.gavel.frontend.classic.parse.ClassicParser.VerilogModuleContext;
import dev.gavel.frontend.syntax.Binding;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Numerals;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Lowers expressions. */
final class Expressions {
  private Expressions() {}

  static Expr lower(ExpressionContext expression, Scope outer) {
    Scope scope = outer.nested();
    List<Statement.Local> locals =
        expression.definitions() == null
            ? List.of()
            : LocalDefinitions.recursive(expression.definitions(), scope);
    return let(locals, lower(expression.operation(), scope));
  }

  private static Expr annotated(Expr value, Types.Signature signature) {
    if (signature.provisos().isEmpty()) {
      return new Expr.Annotated(value, signature.type(), value.span());
    }
    Identifier name = Trees.temporary("annotated", value.span());
    Binding binding =
        new Binding(name, List.of(), signature.type(), signature.provisos(), value, List.of());
    return let(List.of(new Statement.Define(binding)), Trees.variable(name));
  }

  static Expr let(List<Statement.Local> definitions, Expr body) {
    return definitions.isEmpty() ? body : new Expr.Let(List.copyOf(definitions), body, body.span());
  }

  static Expr lower(OperationContext operation, Scope scope) {
    return lower(Operators.nest(operation, scope), scope);
  }

  private static Expr lower(Operators.Tree tree, Scope scope) {
    if (tree instanceof Operators.Operand operand) {
      Expr value = operand(operand.form(), scope);
      QualifiedTypeContext type = operand.type();
      return type == null ? value : annotated(value, Types.signature(type));
    }
    Operators.Binary binary = (Operators.Binary) tree;
    Expr left = lower(binary.left(), scope);
    Expr right = lower(binary.right(), scope);
    Span span = left.span().through(right.span());
    String operator = binary.operator().getText();
    boolean own = scope.use(Nodes.name(binary.operator()));
    if (operator.equals("$") && !own) {
      return apply(left, List.of(right), span);
    } else if (operator.equals(":=") && !own) {
      return new Expr.Write(left, right, span);
    }
    return apply(reference(binary.operator(), scope), List.of(left, right), span);
  }

  /** Gathers all the arguments of a function in one call, which is what a system task needs. */
  private static Expr apply(Expr function, List<Expr> arguments, Span span) {
    List<Expr> all = new ArrayList<>(arguments);
    if (function instanceof Expr.TaskCall task) {
      all.addAll(0, task.arguments());
      return new Expr.TaskCall(task.task(), List.copyOf(all), span);
    } else if (function instanceof Expr.Apply partial) {
      all.addAll(0, partial.arguments());
      return Trees.apply(partial.function(), all, span);
    }
    return Trees.apply(function, all, span);
  }

  private static Expr operand(ParserRuleContext form, Scope scope) {
    Span span = Nodes.span(form);
    if (form instanceof ApplicationContext application) {
      List<Expr> terms = new ArrayList<>();
      for (TermContext term : application.term()) {
        terms.add(term(term, scope));
      }
      return terms.size() == 1
          ? terms.get(0)
          : apply(terms.get(0), terms.subList(1, terms.size()), span);
    } else if (form instanceof LambdaContext lambda) {
      Scope inner = scope.nested();
      Patterns patterns = new Patterns(inner);
      List<Pattern> parameters = new ArrayList<>();
      for (TermContext term : lambda.term()) {
        parameters.add(patterns.of(term));
      }
      return new Expr.Lambda(
          List.copyOf(parameters),
          let(patterns.furtherDefinitions(), lower(lambda.expression(), inner)),
          span);
    } else if (form instanceof ConditionalContext choice) {
      List<Guard> test = List.of(new Guard.Test(lower(choice.expression(0), scope)));
      return new Expr.If(
          test, lower(choice.expression(1), scope), lower(choice.expression(2), scope), span);
    } else if (form instanceof LetContext let) {
      if (let.expression() == null) {
        throw SyntaxFault.SYNTAX.error(
            Nodes.span(let.stop), "expected `in` after these definitions");
      }
      Scope inner = scope.nested();
      return let(LocalDefinitions.of(let, inner), lower(let.expression(), inner));
    }
    return block(form, scope, span);
  }

  private static Expr block(ParserRuleContext form, Scope scope, Span span) {
    if (form instanceof CaseOfContext choice) {
      return caseOf(choice, scope, span);

    } else if (form instanceof RulesContext rules) {
      return RuleLists.lower(rules.ruleList(), scope, span);
    } else if (form instanceof InterfaceValueContext value) {
      return interfaceValue(value, scope, span);
    }
    return VerilogModules.lower(((VerilogModuleContext) form).verilog(), scope, span);
  }

  private static Expr caseOf(CaseOfContext choice, Scope scope, Span span) {
    if (choice.arm().isEmpty()) {
      throw SyntaxFault.EMPTY_CASE.error(span);
    }
    Expr scrutinee = lower(choice.expression(), scope);
    List<Expr.Arm> arms = new ArrayList<>();
    for (ArmContext arm : choice.arm()) {
      Scope inner = scope.nested();
      Patterns patterns = new Patterns(inner);
      Pattern pattern = patterns.of(arm.operation());
      List<Guard> guards = new ArrayList<>(patterns.further());
      guards.addAll(guards(arm.guards(), inner));
      arms.add(new Expr.Arm(pattern, List.copyOf(guards), lower(arm.expression(), inner)));
    }
    return new Expr.Case(scrutinee, List.copyOf(arms), span);
  }

  private static Expr interfaceValue(InterfaceValueContext value, Scope scope, Span span) {
    if (value.definitions() == null) {
      return tuple(value.expression(), scope, span);
    }
    List<Expr.Member> members = new ArrayList<>();
    for (Definition definition :
        Definition.group(value.definitions(), Definition.Place.INTERFACE, scope)) {
      Scope guarded = scope.nested();
      List<Guard> guards = guards(definition.condition(), guarded);
      members.add(new Expr.Member(definition.lower(guarded), guards));
    }
    return new Expr.Interface(
        value.UPPER() == null ? null : Nodes.name(value.UPPER().getSymbol()),
        List.copyOf(members),
        span);
  }

  /** Lowers guards, declaring what they bind in {@code scope}. */
  static List<Guard> guards(@Nullable GuardsContext written, Scope scope) {
    List<Guard> guards = new ArrayList<>();
    for (GuardContext guard : written == null ? List.<GuardContext>of() : written.guard()) {
      if (guard.BIND() == null) {
        guards.add(new Guard.Test(lower(guard.operation(0), scope)));
      } else {
        Expr value = lower(guard.operation(1), scope);
        Patterns patterns = new Patterns(scope);
        guards.add(new Guard.Matches(value, patterns.of(guard.operation(0))));
        guards.addAll(patterns.further());
      }
    }
    return List.copyOf(guards);
  }

  private static Expr term(TermContext term, Scope scope) {
    if (term.AT() != null) {
      throw Nodes.unexpected(term.AT().getSymbol(), "it only in a pattern");
    }
    Expr value = atom(term.atom(), scope);
    for (SuffixContext suffix : term.suffix()) {
      Span span = Nodes.span(term.start).through(Nodes.span(suffix.stop));
      if (suffix.DOT() != null) {
        value = new Expr.Select(value, Nodes.field(suffix.stop), span);
      } else if (suffix.COLON() != null) {
        value =
            new Expr.Range(
                value, lower(suffix.operation(0), scope), lower(suffix.operation(1), scope), span);
      } else {
        value = braces(value, suffix.field(), scope, span);
      }
    }
    return value;
  }

  /** Fields in braces build a value after a capitalized name, and otherwise update one. */
  private static Expr braces(Expr base, List<FieldContext> written, Scope scope, Span span) {
    List<Expr.Field> fields = new ArrayList<>();
    for (FieldContext field : written) {
      if (field.expression() == null) {
        throw SyntaxFault.SYNTAX.error(
            Nodes.span(field), "expected `=` and a value for this field");
      }
      fields.add(new Expr.Field(Nodes.field(field.start), lower(field.expression(), scope)));
    }
    if (base instanceof Expr.Constructor constructor) {
      return new Expr.Struct(constructor.name(), false, true, List.copyOf(fields), span);
    }
    Expr value = base;
    Set<String> seen = new HashSet<>();
    for (Expr.Field field : fields) {
      if (!seen.add(field.name().text())) {
        throw SyntaxFault.FIELD_UPDATED_TWICE.error(field.name().span(), field.name().text());
      }
      value = new Expr.FieldUpdate(value, field.name(), field.value(), span);
    }
    return value;
  }

  static Expr atom(AtomContext atom, Scope scope) {
    Span span = Nodes.span(atom);
    if (atom.statements() != null) {
      return Blocks.lower(atom.statements(), scope);
    } else if (atom.DOT() != null) {
      Identifier whole = Trees.temporary("struct", span);
      return new Expr.Lambda(
          List.of(new Pattern.Variable(whole)),
          new Expr.Select(Trees.variable(whole), Nodes.field(atom.name), span),
          span);
    }
    return switch (atom.start.getType()) {
      case ClassicParser.LOWER, ClassicParser.UPPER -> reference(atom.start, scope);
      case ClassicParser.UNDERSCORE -> new Expr.DontCare(span);
      case ClassicParser.VALUEOF -> new Expr.ValueOf(Types.atom(atom.typeAtom()), span);
      case ClassicParser.STRINGOF -> new Expr.StringOf(Types.atom(atom.typeAtom()), span);
      case ClassicParser.LPAREN ->
          atom.name != null ? reference(atom.name, scope) : tuple(atom.expression(), scope, span);
      default -> literal(atom.start);
    };
  }

  private static Expr tuple(List<ExpressionContext> written, Scope scope, Span span) {
    List<Expr> elements = new ArrayList<>();
    for (ExpressionContext element : written) {
      elements.add(lower(element, scope));
    }
    return elements.size() == 1 ? elements.get(0) : new Expr.Tuple(List.copyOf(elements), span);
  }

  private static Expr reference(Token token, Scope scope) {
    Name name = Nodes.name(token);
    if (token.getType() == ClassicParser.UPPER) {
      return new Expr.Constructor(name);
    }
    boolean own = scope.use(name);
    if (!own && token.getType() == ClassicParser.LOWER && name.text().startsWith("$")) {
      return new Expr.TaskCall(new Identifier(name.text(), name.span()), List.of(), name.span());
    }
    return new Expr.Variable(name);
  }

  static Expr literal(Token token) {
    Span span = Nodes.span(token);
    String text = token.getText();
    return switch (token.getType()) {
      case ClassicParser.REAL_NUMBER -> new Expr.RealLiteral(Double.parseDouble(text), span);
      case ClassicParser.STRING_LITERAL -> new Expr.StringLiteral(text, span);
      case ClassicParser.CHARACTER ->
          new Expr.Annotated(
              new Expr.StringLiteral(text, span), Types.prelude(Library.CHAR, span), span);
      default -> {
        int tick = text.indexOf('\'');
        yield new Expr.IntegerLiteral(
            Numerals.value(text.substring(tick + 1), 10),
            tick < 0 ? null : small(text.substring(0, tick), span),
            span);
      }
    };
  }

  /** A number that must fit an int, such as a width or a precedence. */
  static int small(String digits, Span span) {
    if (digits.length() > 9 || digits.contains("'")) {
      throw SyntaxFault.BAD_NUMBER.error(span, digits, "a small plain number is needed here");
    }
    return Integer.parseInt(digits);
  }
}
