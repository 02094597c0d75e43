package dev.gavel.verilog.source;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.parse.VerilogLexer;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.FileContext;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** Parses up to the first fault, which it names, and refuses what is nested too deeply. */
final class BoundedParser extends VerilogParser {
  /** How far before a syntax error a keyword of SystemVerilog can be its cause. */
  private static final int LOOK_BACK = 3;

  private final CommonTokenStream tokens;
  private final int limit;
  private final Function<Token, Span> places;
  private int depth;

  BoundedParser(CommonTokenStream tokens, int limit, Function<Token, Span> places) {
    super(tokens);
    this.tokens = tokens;
    this.limit = limit;
    this.places = places;
    removeErrorListeners();
    setErrorHandler(new BailErrorStrategy());
    // The grammar's one ambiguity, the dangling else, needs no context to settle.
    getInterpreter().setPredictionMode(PredictionMode.SLL);
  }

  <T> T parse(Function<VerilogParser, T> rule) {
    try {
      return rule.apply(this);
    } catch (ParseCancellationException e) {
      RecognitionException cause =
          e.getCause() instanceof RecognitionException found ? found : null;
      throw cause == null
          ? fault(getCurrentToken(), false)
          : fault(cause.getOffendingToken(), cause.getCtx() instanceof FileContext);
    }
  }

  private CompileError fault(Token token, boolean stoppedBetweenModules) {
    int index = token.getTokenIndex();
    for (int i = Math.max(0, index - LOOK_BACK); i <= index; i++) {
      Token near = tokens.get(i);
      if (near.getType() == VerilogLexer.OUTSIDE_SUBSET
          || (near.getType() == VerilogLexer.ID && Identifiers.isReserved(near.getText()))) {
        return VerilogTrap.UNSUPPORTED.error(places.apply(near), "`" + near.getText() + "`");
      }
    }
    if (stoppedBetweenModules
        && List.of("function", "task", "import", "parameter", "localparam")
            .contains(token.getText())) {
      return VerilogTrap.UNSUPPORTED.error(
          places.apply(token), "`" + token.getText() + "` without a module around it");
    } else if (token.getType() == Token.EOF) {
      return VerilogTrap.SYNTAX.error(
          places.apply(tokens.get(Math.max(0, index - 1))), "unexpected end of file");
    }
    return VerilogTrap.SYNTAX.error(places.apply(token), "unexpected `" + token.getText() + "`");
  }

  @Override
  public void enterRule(ParserRuleContext context, int state, int rule) {
    super.enterRule(context, state, rule);
    if (nests(rule)) {
      descend();
    }
  }

  @Override
  public void exitRule() {
    depth -= nests(getContext().getRuleIndex()) ? 1 : 0;
    super.exitRule();
  }

  @Override
  public void enterRecursionRule(ParserRuleContext context, int state, int rule, int precedence) {
    super.enterRecursionRule(context, state, rule, precedence);
    descend();
  }

  @Override
  public void unrollRecursionContexts(ParserRuleContext parent) {
    depth--;
    super.unrollRecursionContexts(parent);
  }

  private static boolean nests(int rule) {
    return rule == RULE_item || rule == RULE_statement || rule == RULE_target;
  }

  private void descend() {
    if (++depth > limit) {
      throw VerilogTrap.LIMIT.error(
          places.apply(getCurrentToken()), "this is nested", limit + " deep", "--max-nesting");
    }
  }
}
