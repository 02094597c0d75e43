package dev.gavel.frontend.parsing;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.SyntaxFault;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Stops a parser at its first error, which a subclass words in terms of its language. */
public abstract class FirstErrorStrategy extends DefaultErrorStrategy {
  private static final int MOST_ALTERNATIVES = 5;

  /** Full prediction takes cubic time in a long chain of {@code else if}, so it stops here. */
  private static final int DEEPEST_FULL_PREDICTION = 200;

  /** What could have come instead of the token at {@link #expectedAt}. */
  protected final IntervalSet expected = new IntervalSet();

  private final boolean thorough;
  private int expectedAt = -1;
  private @Nullable NestingGuard nesting;
  private @Nullable SyntaxError stop;

  /** If {@code thorough}, prediction is exact and optional parts are listed as alternatives. */
  protected FirstErrorStrategy(boolean thorough) {
    this.thorough = thorough;
  }

  /** Calls {@code start}, a rule of {@code parser}, and returns the error if there is one. */
  public final @Nullable SyntaxError run(Parser parser, int nestingLimit, Runnable start) {
    nesting = new NestingGuard(parser, nestingLimit);
    parser.addParseListener(nesting);
    parser.removeErrorListeners();
    parser.setErrorHandler(this);
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    try {
      start.run();
    } catch (CompileError error) {
      if (stop == null) {
        throw error;
      }
    }
    return stop;
  }

  /** The error for meeting {@code found} instead of one of {@link #expected}. */
  protected abstract CompileError explain(Token found);

  /** Adds what to change, if that can be told. */
  protected CompileError advise(SyntaxError error) {
    return error.error();
  }

  /** The usual error, which lists what was {@code wanted} if that is short. */
  protected static CompileError unexpected(Token found, String description, List<String> wanted) {
    String message = "unexpected " + description;
    int last = wanted.size() - 1;
    if (last >= 0 && last < MOST_ALTERNATIVES) {
      String others = last == 0 ? "" : String.join(", ", wanted.subList(0, last)) + " or ";
      message += "; expected " + others + wanted.get(last);
    }
    return SyntaxFault.SYNTAX.error(Lexeme.span(found), message);
  }

  @Override
  public final void sync(Parser parser) {
    if (thorough) {
      boolean isShallow = Objects.requireNonNull(nesting).depth() < DEEPEST_FULL_PREDICTION;
      parser.getInterpreter().setPredictionMode(isShallow ? PredictionMode.LL : PredictionMode.SLL);
      ATN grammar = parser.getATN();
      expect(parser.getCurrentToken(), grammar.nextTokens(grammar.states.get(parser.getState())));
    }
  }

  @Override
  public final Token recoverInline(Parser parser) {
    expect(parser.getCurrentToken(), parser.getExpectedTokens());
    throw error(parser, parser.getCurrentToken());
  }

  @Override
  public final void reportError(Parser parser, RecognitionException e) {
    Token found = e.getOffendingToken();
    if (e instanceof NoViableAltException deadEnd && !found.equals(deadEnd.getStartToken())) {
      expect(found, new IntervalSet());
      for (ATNConfig config : deadEnd.getDeadEndConfigs()) {
        expect(found, parser.getATN().nextTokens(config.state));
      }
    } else {
      expect(found, parser.getExpectedTokens());
    }
    throw error(parser, found);
  }

  private void expect(Token at, IntervalSet tokens) {
    if (at.getTokenIndex() != expectedAt) {
      expectedAt = at.getTokenIndex();
      expected.clear();
    }
    expected.addAll(tokens);
  }

  private CompileError error(Parser parser, Token found) {
    CompileError fault = ((Lexeme) found).fault();
    if (fault == null) {
      fault = advise(new SyntaxError(explain(found), expectedAt, expected, parser.getContext()));
    }
    stop = new SyntaxError(fault, expectedAt, expected, parser.getContext());
    return fault;
  }
}
