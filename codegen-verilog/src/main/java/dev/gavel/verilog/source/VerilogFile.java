package dev.gavel.verilog.source;

import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.parse.VerilogLexer;
import dev.gavel.verilog.source.parse.VerilogParser;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.FileContext;
import dev.gavel.verilog.source.parse.VerilogParser.ModuleContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;
import org.antlr.v4.runtime.tree.TerminalNode;

/** A parsed Verilog file, which maps its parse tree back to places and text. It never changes. */
public final class VerilogFile {
  private static final int LONGEST_QUOTE = 100;
  private static final Pattern SPACE = Pattern.compile("\\s+");

  private final List<SourceLine> lines;
  private final boolean oldKeywords;
  private final int nestingLimit;
  private final List<ModuleContext> modules;

  /**
   * Reads a file.
   *
   * @throws dev.gavel.ir.diag.CompileError at the first thing that is not in the grammar
   */
  public VerilogFile(Path path, SearchPath search) {
    this(path, search, new Macros(search));
  }

  /** Reads a file that sees these macros, and adds its own to them. */
  public VerilogFile(Path path, SearchPath search, Macros macros) {
    this(path.toString(), search.read(path, Span.NONE), search, macros);
  }

  /** Reads text that is in memory. */
  public VerilogFile(String name, String text, SearchPath search) {
    this(name, text, search, new Macros(search));
  }

  private VerilogFile(String name, String text, SearchPath search, Macros macros) {
    Preprocessor preprocessor = new Preprocessor(search, macros);
    lines = preprocessor.run(name, text);
    oldKeywords = preprocessor.usesOldKeywords();
    nestingLimit = search.limits().nesting();
    String code = lines.stream().map(SourceLine::text).collect(Collectors.joining("\n"));
    modules = parse(code).module();
  }

  /** Verilog-2005 may use SystemVerilog's keywords as names, whether or not it says so. */
  private FileContext parse(String code) {
    try {
      return parser(code, 1, oldKeywords).parse(VerilogParser::file);
    } catch (CompileError first) {
      try {
        return parser(code, 1, true).parse(VerilogParser::file);
      } catch (CompileError second) {
        throw first;
      }
    }
  }

  private BoundedParser parser(String code, int firstLine, boolean keywordsAreNames) {
    VerilogLexer lexer = new VerilogLexer(CharStreams.fromString(code));
    lexer.setLine(firstLine);
    CommonTokenStream tokens = new CommonTokenStream(lexer);
    tokens.fill();
    for (Token token : keywordsAreNames ? tokens.getTokens() : List.<Token>of()) {
      if (token.getType() >= VerilogLexer.LOGIC && token.getType() <= VerilogLexer.IMPORT) {
        ((CommonToken) token).setType(VerilogLexer.ID);
      }
    }
    return new BoundedParser(tokens, nestingLimit, this::span);
  }

  public List<ModuleContext> modules() {
    return modules;
  }

  /** Parses the {@code gavel assume} comments in a module, and between it and the one before. */
  public List<ExpressionContext> assumptions(ModuleContext module) {
    int index = modules.indexOf(module);
    int first = index == 0 ? 1 : modules.get(index - 1).getStop().getLine() + 1;
    List<ExpressionContext> conditions = new ArrayList<>();
    for (int line = first; line <= module.getStop().getLine(); line++) {
      String text = lines.get(line - 1).remarks().assumption();
      if (!text.isBlank()) {
        conditions.add(
            parser(text, line, oldKeywords).parse(VerilogParser::assumption).expression());
      }
    }
    return conditions;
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
    int length = Math.max(1, token.getStopIndex() - token.getStartIndex() + 1);
    return line(token).span(token.getCharPositionInLine(), length);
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
    return SPACE.matcher(text).replaceAll(" ") + (end < stop ? "..." : "");
  }

  /** An escaped name and a plain one of the same characters are the same. */
  public static String name(Token identifier) {
    String text = identifier.getText();
    return text.startsWith("\\") ? text.substring(1) : text;
  }

  public static String name(TerminalNode identifier) {
    return name(identifier.getSymbol());
  }
}
