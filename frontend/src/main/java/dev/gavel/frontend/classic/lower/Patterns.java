package dev.gavel.frontend.classic.lower;

import dev.gavel.frontend.classic.parse.ClassicParser;
import dev.gavel.frontend.classic.parse.ClassicParser.ApplicationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.AtomContext;
import dev.gavel.frontend.classic.parse.ClassicParser.ExpressionContext;
import dev.gavel.frontend.classic.parse.ClassicParser.FieldContext;
import dev.gavel.frontend.classic.parse.ClassicParser.OperationContext;
import dev.gavel.frontend.classic.parse.ClassicParser.QualifiedTypeContext;
import dev.gavel.frontend.classic.parse.ClassicParser.SuffixContext;
import dev.gavel.frontend.classic.parse.ClassicParser.TermContext;
import dev.gavel.frontend.syntax.Guard;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Statement;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Reads expressions as patterns, declaring their variables. The tree has no {@code x@p}, so that
 * becomes {@code x} and a further match of {@code x} against {@code p}.
 */
final class Patterns {
  private final Scope scope;
  private final List<Identifier> bound = new ArrayList<>();
  private final List<Guard.Matches> further = new ArrayList<>();

  /** Reads patterns that share their variables' scope, so none may repeat a variable. */
  Patterns(Scope scope) {
    this.scope = scope;
  }

  List<Identifier> bound() {
    return bound;
  }

  /** The matches that must follow those of the patterns read so far. */
  List<Guard.Matches> further() {
    return further;
  }

  /** {@link #further}, for patterns that are assumed to match. */
  List<Statement.Local> furtherDefinitions() {
    List<Statement.Local> definitions = new ArrayList<>();
    for (Guard.Matches match : further) {
      definitions.add(new Statement.Destructure(match.pattern(), match.value()));
    }
    return definitions;
  }

  Pattern of(OperationContext operation) {
    return of(Operators.nest(operation, scope));
  }

  Pattern of(Operators.Tree tree) {
    if (tree instanceof Operators.Binary binary) {
      if (binary.operator().getType() != ClassicParser.UPPER) {
        throw notAPattern(binary.operator());
      }
      List<Pattern> fields = List.of(of(binary.left()), of(binary.right()));
      return new Pattern.Positional(Nodes.name(binary.operator()), fields, fields.get(0).span());
    }
    Operators.Operand operand = (Operators.Operand) tree;
    QualifiedTypeContext type = operand.type();
    if (type != null) {
      throw SyntaxFault.SYNTAX.error(Nodes.span(type), "a pattern cannot be given a type");
    }
    return ofForm(operand.form());
  }

  /** The pattern before {@code <-}, without the type that may follow it. */
  Pattern ofBound(OperationContext operation) {
    return operation.operator() == null
        ? ofForm((ParserRuleContext) operation.getChild(0))
        : of(operation);
  }

  private Pattern ofForm(ParserRuleContext form) {
    if (!(form instanceof ApplicationContext application)) {
      throw notAPattern(form.start);
    }
    List<TermContext> terms = application.term();
    if (terms.size() == 1) {
      return of(terms.get(0));
    } else if (terms.get(0).start != terms.get(0).stop
        || form.start.getType() != ClassicParser.UPPER) {
      throw notAPattern(terms.get(1).start);
    }
    List<Pattern> fields = new ArrayList<>();
    for (TermContext term : terms.subList(1, terms.size())) {
      fields.add(of(term));
    }
    return new Pattern.Positional(Nodes.name(form.start), List.copyOf(fields), Nodes.span(form));
  }

  Pattern of(TermContext term) {
    List<SuffixContext> suffixes = term.suffix();
    if (suffixes.size() == 1
        && suffixes.get(0).LBRACE() != null
        && term.atom().UPPER() != null
        && term.AT() == null) {
      return struct(term, suffixes.get(0));
    } else if (!suffixes.isEmpty()) {
      throw notAPattern(suffixes.get(0).start);
    }
    Pattern pattern = atom(term.atom());
    if (term.AT() == null) {
      return pattern;
    } else if (pattern instanceof Pattern.Wildcard) {
      return of(term.term());
    } else if (pattern instanceof Pattern.Variable whole) {
      int place = further.size();
      Pattern parts = of(term.term());
      further.add(place, new Guard.Matches(Trees.unread(whole.name()), parts));
      return whole;
    }
    throw notAPattern(term.AT().getSymbol());
  }

  private Pattern struct(TermContext term, SuffixContext braces) {
    List<Pattern.Field> fields = new ArrayList<>();
    for (FieldContext field : braces.field()) {
      Identifier name = Nodes.field(field.start);
      fields.add(
          new Pattern.Field(
              name,
              field.expression() != null
                  ? of(field.expression())
                  : variable(new Identifier(name.text(), name.span()))));
    }
    return new Pattern.Struct(
        Nodes.name(term.start), false, true, List.copyOf(fields), Nodes.span(term));
  }

  private Pattern of(ExpressionContext expression) {
    if (expression.getChildCount() > 1) {
      throw notAPattern(((TerminalNode) expression.getChild(1)).getSymbol());
    }
    return of(expression.operation());
  }

  private Pattern atom(AtomContext atom) {
    Span span = Nodes.span(atom);
    return switch (atom.start.getType()) {
      case ClassicParser.UNDERSCORE -> new Pattern.Wildcard(span);
      case ClassicParser.LOWER -> variable(Nodes.binder(atom.start));
      case ClassicParser.UPPER -> new Pattern.Positional(Nodes.name(atom.start), List.of(), span);
      case ClassicParser.LPAREN -> parenthesized(atom, span);
      case ClassicParser.INTEGER,
          ClassicParser.REAL_NUMBER,
          ClassicParser.STRING_LITERAL,
          ClassicParser.CHARACTER ->
          new Pattern.Literal(Expressions.literal(atom.start), span);
      default -> throw notAPattern(atom.start);
    };
  }

  private Pattern parenthesized(AtomContext atom, Span span) {
    if (atom.DOT() != null) {
      throw notAPattern(atom.DOT().getSymbol());
    } else if (atom.name != null) {
      return variable(Nodes.binder(atom.name));
    }
    List<Pattern> elements = new ArrayList<>();
    for (ExpressionContext element : atom.expression()) {
      elements.add(of(element));
    }
    return elements.size() == 1 ? elements.get(0) : new Pattern.Tuple(List.copyOf(elements), span);
  }

  private Pattern variable(Identifier name) {
    for (Identifier earlier : bound) {
      if (earlier.text().equals(name.text())) {
        throw SyntaxFault.DUPLICATE_PATTERN_VARIABLE.error(name.span(), name.text());
      }
    }
    bound.add(name);
    scope.declare(name.text());
    return new Pattern.Variable(name);
  }

  private static CompileError notAPattern(Token token) {
    return SyntaxFault.SYNTAX.error(
        Nodes.span(token), "unexpected `" + token.getText() + "` in a pattern");
  }
}
