package dev.gavel.frontend.bsv.lower;

import dev.gavel.frontend.bsv.parse.BsvParser.FieldPatternContext;
import dev.gavel.frontend.bsv.parse.BsvParser.FieldPatternsContext;
import dev.gavel.frontend.bsv.parse.BsvParser.LiteralPatternContext;
import dev.gavel.frontend.bsv.parse.BsvParser.NamedPatternContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ParenthesizedPatternContext;
import dev.gavel.frontend.bsv.parse.BsvParser.PatternContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TaggedPatternContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TuplePatternContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TupleTargetContext;
import dev.gavel.frontend.bsv.parse.BsvParser.TupleTargetItemContext;
import dev.gavel.frontend.bsv.parse.BsvParser.VariablePatternContext;
import dev.gavel.frontend.syntax.Identifier;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Lowers one pattern, declaring its variables. */
final class Patterns {
  private final Scope scope;
  private final boolean inCondition;

  private Patterns(Scope scope, boolean inCondition) {
    this.inCondition = inCondition;
    this.scope = scope;
  }

  static Pattern inCondition(PatternContext pattern, Scope scope) {
    return new Patterns(scope, true).pattern(pattern);
  }

  /** Lowers the pattern of a {@code match} statement. */
  static Pattern lower(PatternContext pattern, Scope scope) {
    return new Patterns(scope, false).pattern(pattern);
  }

  /** Lowers the {@code {a, b}} of a declaration. */
  static Pattern lower(TupleTargetContext tuple, Scope scope) {
    return new Patterns(scope, false).tuple(tuple);
  }

  /** A tuple of one element is that element. */
  static Pattern tuple(List<Pattern> elements, Span span) {
    return elements.size() == 1 ? elements.get(0) : new Pattern.Tuple(List.copyOf(elements), span);
  }

  private Pattern tuple(TupleTargetContext tuple) {
    List<Pattern> elements = new ArrayList<>();
    for (TupleTargetItemContext item : tuple.tupleTargetItem()) {
      if (item.LOWER() != null) {
        elements.add(variable(item.LOWER()));
      } else {
        elements.add(
            item.DOT_STAR() != null
                ? new Pattern.Wildcard(Nodes.span(item))
                : tuple(item.tupleTarget()));
      }
    }
    return tuple(elements, Nodes.span(tuple));
  }

  private Pattern pattern(PatternContext pattern) {
    Span span = Nodes.span(pattern);
    if (pattern instanceof VariablePatternContext variable) {
      return variable(variable.LOWER());
    } else if (pattern instanceof LiteralPatternContext literal) {
      return Literals.pattern(literal.value, literal.MINUS() != null);
    } else if (pattern instanceof TaggedPatternContext tagged) {
      Name name = Nodes.name(tagged.upperName());
      if (tagged.fieldPatterns() != null) {
        return new Pattern.Struct(name, true, fields(tagged.fieldPatterns()), span);
      }
      return new Pattern.Constructor(
          name, tagged.pattern() == null ? null : pattern(tagged.pattern()), span);
    } else if (pattern instanceof NamedPatternContext named) {
      Name name = Nodes.name(named.upperName());
      if (named.fieldPatterns() != null) {
        return new Pattern.Struct(name, false, fields(named.fieldPatterns()), span);
      }
      Pattern payload = named.LPAREN() == null ? null : tuple(patterns(named.pattern()), span);
      return new Pattern.Constructor(name, payload, span);
    } else if (pattern instanceof TuplePatternContext tuple) {
      return tuple(patterns(tuple.pattern()), span);
    } else if (pattern instanceof ParenthesizedPatternContext inner) {
      return pattern(inner.pattern());
    }
    return new Pattern.Wildcard(span);
  }

  private List<Pattern> patterns(List<PatternContext> patterns) {
    List<Pattern> lowered = new ArrayList<>();
    for (PatternContext pattern : patterns) {
      lowered.add(pattern(pattern));
    }
    return lowered;
  }

  private List<Pattern.Field> fields(FieldPatternsContext fields) {
    List<Pattern.Field> lowered = new ArrayList<>();
    for (FieldPatternContext field : fields.fieldPattern()) {
      lowered.add(new Pattern.Field(Nodes.identifier(field.LOWER()), pattern(field.pattern())));
    }
    return List.copyOf(lowered);
  }

  private Pattern variable(TerminalNode token) {
    Identifier name = Nodes.identifier(token);
    return new Pattern.Variable(inCondition ? scope.defineMatched(name) : scope.define(name, null));
  }
}
