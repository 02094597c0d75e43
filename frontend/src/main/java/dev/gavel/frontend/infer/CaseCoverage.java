package dev.gavel.frontend.infer;

import dev.gavel.frontend.symbols.ConstructorDecl;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Expr;
import dev.gavel.frontend.syntax.Name;
import dev.gavel.frontend.syntax.Pattern;
import dev.gavel.frontend.syntax.Trees;
import dev.gavel.frontend.types.Notation;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.Severity;
import dev.gavel.ir.diag.TypeFault;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a value that no alternative of a {@code case} takes, after Maranget's "Warnings for
 * pattern matching". What it cannot judge counts as covered, so a value that it finds is real.
 */
final class CaseCoverage {
  private static final Pattern ANY = new Pattern.Wildcard(Span.NONE);
  private static final String SHOWN_ANY = ".*";
  private static final int MOST_STEPS = 100_000;
  private static final int WIDEST = 1024;

  private final Inference inference;
  private int steps;

  private CaseCoverage(Inference inference) {
    this.inference = inference;
  }

  /** Warns if a {@code case} on a {@code subject} misses values and so gives no {@code result}. */
  static void check(Inference inference, Expr.Uncovered rest, Type subject, Type result) {
    // To do nothing is a fair meaning for an action.
    if (result.is(PreludeTypes.VOID)
        || Types.zonk(result).equals(PreludeTypes.ACTION)
        || !rest.span().isInUserSource()) {
      return;
    }
    String missed = new CaseCoverage(inference).missed(rest, Types.zonk(subject));
    if (missed != null) {
      inference.diagnostics.report(
          TypeFault.INCOMPLETE_CASE
              .at(Severity.WARNING, rest.span(), missed)
              .withNote(
                  Notation.at(rest.span()) == Notation.BSV
                      ? "add what is missing, or `default: ?;` if that cannot happen"
                      : "add what is missing, or `_ -> _` if that cannot happen"));
    }
  }

  private @Nullable String missed(Expr.Uncovered rest, Type subject) {
    if (rest.computed() == 0) {
      List<String> value =
          missing(List.of(subject), rest.covered().stream().map(List::of).toList());
      return value == null ? null : "`" + value.get(0) + "`";
    }
    // Named constants are not known yet, but there may be too few of them.
    int width = widthOf(subject);
    long values = width > 0 ? 1L << Math.min(width, Integer.SIZE) : 0;
    if (inference.scope.packages().declarationOf(subject) instanceof TypeDecl.Union union) {
      values = union.constructors().size();
    }
    return rest.computed() + rest.covered().size() < values
        ? "some values of `" + new Wording(inference, rest.span()).show(subject) + "`"
        : null;
  }

  /** Returns one value for each of the {@code types}, which together no row matches; or null. */
  private @Nullable List<String> missing(List<Type> types, List<List<Pattern>> rows) {
    if (rows.isEmpty()) {
      return Collections.nCopies(types.size(), SHOWN_ANY);
    }
    steps += rows.size();
    if (types.isEmpty() || steps > MOST_STEPS) {
      return null;
    }
    Type type = types.get(0);
    TypeDecl declared = inference.scope.packages().declarationOf(type);
    if (rows.stream()
        .allMatch(
            row ->
                row.get(0) instanceof Pattern.Wildcard || row.get(0) instanceof Pattern.Variable)) {
      return skipping(SHOWN_ANY, types, rows);
    } else if (declared instanceof TypeDecl.Union union) {
      return missingTag(union, types, rows);
    } else if (declared instanceof TypeDecl.Struct struct) {
      return missingFields(struct, types, rows);
    }
    return widthOf(type) > 0
        ? missingNumber(widthOf(type), BigInteger.ZERO, types, rows)
        : skipping(SHOWN_ANY, types, rows);
  }

  /** Takes every row to match the first value, which is {@code shown}. */
  private @Nullable List<String> skipping(
      String shown, List<Type> types, List<List<Pattern>> rows) {
    List<String> rest =
        missing(
            spliced(List.of(), types),
            rows.stream().map(row -> spliced(List.<Pattern>of(), row)).toList());
    return rest == null ? null : Stream.concat(Stream.of(shown), rest.stream()).toList();
  }

  /** Returns {@code list} with {@code parts} in the place of its first element. */
  private static <T> List<T> spliced(List<T> parts, List<T> list) {
    return Stream.concat(parts.stream(), list.stream().skip(1)).toList();
  }

  private @Nullable List<String> missingTag(
      TypeDecl.Union union, List<Type> types, List<List<Pattern>> rows) {
    for (ConstructorDecl tag : union.constructors()) {
      List<List<Pattern>> matching = new ArrayList<>();
      for (List<Pattern> row : rows) {
        Pattern payload = payloadFor(tag.name(), row.get(0));
        if (payload != null) {
          matching.add(spliced(List.of(payload), row));
        }
      }
      List<String> values =
          missing(spliced(List.of(union.payloadOf(tag, types.get(0))), types), matching);
      if (values != null) {
        String payload = tag.payload().is(PreludeTypes.VOID) ? "" : " " + values.get(0);
        return spliced(
            List.of(union.isEnum() ? tag.name() : "tagged " + tag.name() + payload), values);
      }
    }
    return null;
  }

  /** What {@code pattern} asks of the payload of {@code tag}; null if it is for another tag. */
  private @Nullable Pattern payloadFor(String tag, Pattern pattern) {
    if (pattern instanceof Pattern.Constructor tagged) {
      return !names(tagged.name(), tag) ? null : Objects.requireNonNullElse(tagged.payload(), ANY);
    } else if (pattern instanceof Pattern.Positional tagged) {
      return !names(tagged.name(), tag)
          ? null
          : tagged.fields().size() == 1 ? tagged.fields().get(0) : ANY;
    } else if (pattern instanceof Pattern.Struct tagged) {
      return names(tagged.name(), tag) ? tagged : null;
    }
    return ANY;
  }

  private boolean names(Name name, String tag) {
    return inference.constructors.canonical(name).text().equals(tag);
  }

  private @Nullable List<String> missingFields(
      TypeDecl.Struct struct, List<Type> types, List<List<Pattern>> rows) {
    Type type = types.get(0);
    List<FieldDecl> fields = struct.fields();
    List<List<Pattern>> opened = new ArrayList<>();
    for (List<Pattern> row : rows) {
      opened.add(
          spliced(fields.stream().map(field -> partOf(row.get(0), type, field)).toList(), row));
    }
    List<Type> parts = fields.stream().map(field -> struct.schemeOf(field, type).type()).toList();
    List<String> values = missing(spliced(parts, types), opened);
    if (values == null) {
      return null;
    }
    StringJoiner shown = new StringJoiner(", ", "{", "}");
    for (FieldDecl field : fields) {
      String value = values.get(field.index());
      if (type.is(PreludeTypes.PAIR)) {
        boolean isRest =
            field.index() == 1 && parts.get(1).is(PreludeTypes.PAIR) && value.startsWith("{");
        shown.add(isRest ? value.substring(1, value.length() - 1) : value);
      } else if (!value.equals(SHOWN_ANY)) {
        shown.add(field.name() + ": " + value);
      }
    }
    return Stream.concat(Stream.of(shown.toString()), values.stream().skip(fields.size())).toList();
  }

  private static Pattern partOf(Pattern whole, Type type, FieldDecl field) {
    if (whole instanceof Pattern.Tuple tuple && type.is(PreludeTypes.PAIR)) {
      List<Pattern> elements = tuple.elements();
      return field.index() == 0 || elements.size() == 2
          ? elements.get(field.index())
          : new Pattern.Tuple(elements.subList(1, elements.size()), tuple.span());
    } else if (whole instanceof Pattern.Struct struct) {
      for (Pattern.Field given : struct.fields()) {
        if (given.name().text().equals(field.name())) {
          return given.pattern();
        }
      }
    }
    return ANY;
  }

  /** Searches the numbers that agree with {@code high} above their lowest {@code bits}. */
  private @Nullable List<String> missingNumber(
      int bits, BigInteger high, List<Type> types, List<List<Pattern>> rows) {
    steps += rows.size();
    if (bits == 0 || rows.isEmpty()) {
      int width = widthOf(types.get(0));
      boolean isNegative = types.get(0).is(PreludeTypes.INT) && high.testBit(width - 1);
      return skipping(
          (isNegative ? high.subtract(BigInteger.ONE.shiftLeft(width)) : high).toString(),
          types,
          rows);
    }
    int bit = bits - 1;
    List<List<Pattern>> zero = rows.stream().filter(row -> allows(row.get(0), bit, false)).toList();
    List<List<Pattern>> one = rows.stream().filter(row -> allows(row.get(0), bit, true)).toList();
    List<String> values = steps > MOST_STEPS ? null : missingNumber(bit, high, types, zero);
    // If every row allows a one, the ones miss nothing that the zeros did not.
    boolean isSettled = values != null || one.size() == rows.size() || steps > MOST_STEPS;
    return isSettled ? values : missingNumber(bit, high.setBit(bit), types, one);
  }

  private static boolean allows(Pattern pattern, int bit, boolean set) {
    if (pattern instanceof Pattern.Masked masked) {
      return masked.ignored().testBit(bit) || masked.value().testBit(bit) == set;
    }
    BigInteger value =
        pattern instanceof Pattern.Literal literal ? Trees.wholeNumber(literal.value()) : null;
    return value == null || value.testBit(bit) == set;
  }

  /** The width of a sized number, or 0 if it is not known or too great to search. */
  private static int widthOf(Type type) {
    return PreludeTypes.isSized(type)
            && Types.zonk(type.arguments().get(0)) instanceof Type.Num width
            && width.value().compareTo(BigInteger.valueOf(WIDEST)) <= 0
        ? width.value().intValue()
        : 0;
  }
}
