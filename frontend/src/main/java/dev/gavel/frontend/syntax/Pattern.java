package dev.gavel.frontend.syntax;

import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern. No variable occurs twice in one. */
public sealed interface Pattern {
  /** Where the pattern is written. */
  Span span();

  /** {@code .*} or {@code ?}. */
  record Wildcard(Span span) implements Pattern {}

  /** {@code .x}. */
  record Variable(Identifier name) implements Pattern {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** Matches what is {@code ==} to an integer, real or string literal, possibly negated. */
  record Literal(Expr value, Span span) implements Pattern {}

  /**
   * A number with {@code ?} digits, as {@code 4'b1?0?}. It matches a value whose packed bits
   * outside {@code ignored} equal those of {@code value}.
   */
  record Masked(BigInteger value, BigInteger ignored, @Nullable Integer width, Span span)
      implements Pattern {}

  /** An enum label or {@code tagged C p}. With no payload pattern, only the tag is tested. */
  record Constructor(Name name, @Nullable Pattern payload, Span span) implements Pattern {}

  /**
   * {@code S {f: p}}, where {@code name} is a struct, or {@code tagged C {f: p}}, where it is a
   * constructor with a struct as payload. Fields may be left out.
   *
   * @param either whether the syntax leaves open which it is, as Classic does
   */
  record Struct(Name name, boolean tagged, boolean either, List<Field> fields, Span span)
      implements Pattern {
    public Struct(Name name, boolean tagged, List<Field> fields, Span span) {
      this(name, tagged, false, fields, span);
    }
  }

  /**
   * Classic's {@code C p q}, with exactly one pattern for each positional field of the constructor.
   */
  record Positional(Name name, List<Pattern> fields, Span span) implements Pattern {}

  /** {@code {p, q, r}}: two or more elements, as right-nested pairs. With none, matches void. */
  record Tuple(List<Pattern> elements, Span span) implements Pattern {}

  /** One field of a {@link Struct}. */
  record Field(Identifier name, Pattern pattern) {}
}
