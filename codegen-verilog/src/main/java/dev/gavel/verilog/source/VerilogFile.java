package dev.gavel.verilog.source;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.parse.VerilogLexer;
import dev.gavel.verilog.source.parse.VerilogParser;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.misc.ParseCancellationException;

/** A parsed Verilog file, which maps its parse tree back to places and text. */
public final class VerilogFile {
  private static final int LONGEST_QUOTE = 100;

  private final List<SourceLine> lines;
  private final boolean oldKeywords;
  private final List<VerilogParser.ModuleContext> modules;

  /**
   * Reads a file.
   *
   * @throws dev.gavel.ir.diag.CompileError at the first thing that is not in the grammar
   */
  public VerilogFile(Path path, SearchPath search) {
    Preprocessor preprocessor = new Preprocessor(search);
    lines = preprocessor.run(path);
    oldKeywords = preprocessor.usesOldKeywords();
    String text = lines.stream().map(SourceLine::text).collect(Collectors.joining("\n"));
    CommonTokenStream tokens =
        new CommonTokenStream(new VerilogLexer(CharStreams.fromString(text)));
    tokens.fill();
    for (Token token : tokens.getTokens()) {
      if (oldKeywords
          && token.getType() >= VerilogLexer.LOGIC
          && token.getType() <= VerilogLexer.IMPORT) {
        ((CommonToken) token).setType(VerilogLexer.ID);
      }
    }
    modules = parse(tokens).module();
  }

  private VerilogParser.FileContext parse(CommonTokenStream tokens) {
    VerilogParser parser = new VerilogParser(tokens);
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    try {
      parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
      return parser.file();
    } catch (ParseCancellationException fast) {
      parser.reset();
      parser.getInterpreter().setPredictionMode(PredictionMode.LL);
      try {
        return parser.file();
      } catch (ParseCancellationException e) {
        Token token =
            e.getCause() instanceof RecognitionException cause
                ? cause.getOffendingToken()
                : parser.getCurrentToken();
        String what = token.getType() == Token.EOF ? "end of file" : "`" + token.getText() + "`";
        throw token.getType() == VerilogLexer.OUTSIDE_SUBSET
            ? VerilogTrap.UNSUPPORTED.error(span(token), what)
            : VerilogTrap.SYNTAX.error(span(token), "unexpected " + what);
      }
    }
  }

  public List<VerilogParser.ModuleContext> modules() {
    return modules;
  }

  /** The file's lines, with those of the files that it includes. */
  public List<SourceLine> lines() {
    return lines;
  }

  /** Whether SystemVerilog's keywords are plain names here. */
  public boolean usesOldKeywords() {
    return oldKeywords;
  }

  public SourceLine line(Token token) {
    return lines.get(token.getLine() - 1);
  }

  public Span span(Token token) {
    SourceLine line = line(token);
    int length = Math.max(1, token.getStopIndex() - token.getStartIndex() + 1);
    return new Span(line.file(), line.number(), token.getCharPositionInLine() + 1, length);
  }

  public Span span(ParserRuleContext node) {
    return span(node.getStart()).through(span(node.getStop()));
  }

  /** The node as written, on one line, and cut short if it is long. */
  public static String text(ParserRuleContext node) {
    int start = node.getStart().getStartIndex();
    int stop = node.getStop().getStopIndex();
    int end = Math.min(stop, start + LONGEST_QUOTE);
    String text = node.getStart().getInputStream().getText(Interval.of(start, end));
    return text.replaceAll("\\s+", " ") + (end < stop ? "..." : "");
  }
}
