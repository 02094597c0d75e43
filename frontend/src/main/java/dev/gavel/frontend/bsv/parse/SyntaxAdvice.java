package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.bsv.parse.BsvParser.ConcatenationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ImportDeclarationContext;
import dev.gavel.frontend.bsv.parse.BsvParser.ModuleHeaderContext;
import dev.gavel.frontend.bsv.parse.BsvParser.StatementContext;
import dev.gavel.frontend.parsing.Lexeme;
import dev.gavel.frontend.parsing.SyntaxError;
import dev.gavel.ir.diag.CompileError;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says what to change, for the syntax errors that come of habits from Verilog and C. */
final class SyntaxAdvice {
  private final SyntaxError error;
  private final List<Lexeme> tokens;
  private final Lexeme found;

  private SyntaxAdvice(SyntaxError error, List<Lexeme> tokens) {
    this.error = error;
    this.tokens = tokens;
    this.found = tokens.get(error.index());
  }

  /** Returns the error, with a note if its cause is plain. */
  static CompileError addTo(SyntaxError error, List<Lexeme> tokens) {
    return new SyntaxAdvice(error, tokens).advised();
  }

  /** The token {@code distance} after the one at which the parser stopped. */
  private Lexeme near(int distance) {
    return tokens.get(Math.max(0, Math.min(error.index() + distance, tokens.size() - 1)));
  }

  private boolean is(int distance, int type) {
    return near(distance).getType() == type;
  }

  private CompileError advised() {
    CompileError plain = error.error();
    if (Repairs.lacksSemicolon(error, tokens)) {
      return plain.withNote(Lexeme.span(near(-1)), "add `;` after this");
    }
    Token brace = braceAsBlock();
    if (brace != null) {
      return plain.withNote(
          Lexeme.span(brace), "braces join bits; group statements with `begin` and `end`");
    }
    for (Supplier<@Nullable String> advice :
        List.<Supplier<@Nullable String>>of(this::onWords, this::onOperators, this::onForms)) {
      String text = advice.get();
      if (text != null) {
        return plain.withNote(text);
      }
    }
    Token opener = Unclosed.opener(error, tokens);
    if (opener == null) {
      return plain;
    }
    if (error.expects(BsvParser.WHILE) && Unclosed.isClosedLater(opener, error, tokens)) {
      return plain.withNote(
          is(0, BsvParser.SEMI)
              ? "remove it"
              : "it has nothing to close; remove it, or add what it should close");
    }
    String closer = Spelling.of(Unclosed.closerOf(opener));
    return plain.withNote(
        Lexeme.span(opener), "this `" + opener.getText() + "` needs its `" + closer + "`");
  }

  private @Nullable Token braceAsBlock() {
    ConcatenationContext braces = error.enclosing(ConcatenationContext.class);
    StatementContext statement = error.enclosing(StatementContext.class);
    boolean startsStatement =
        braces != null && statement != null && braces.start.equals(statement.start);
    return startsStatement ? Objects.requireNonNull(braces).start : null;
  }

  private @Nullable String onWords() {
    String word = found.getText();
    boolean isAssigned = is(1, BsvParser.LESS_EQUAL) || is(1, BsvParser.ASSIGN);
    if (is(0, BsvParser.RESERVED) && error.expects(BsvParser.WHILE) && !isAssigned) {
      return insteadOfVerilog(word);
    } else if (is(0, BsvParser.ELSE) && error.expects(BsvParser.WHILE)) {
      return "no `if` comes just before; put a branch of several statements in `begin` and `end`";
    } else if (error.expects(BsvParser.LOWER) && isKeywordAsName()) {
      return "`" + word + "` is reserved; choose another name";
    } else if (is(0, BsvParser.UPPER)
        && error.expects(BsvParser.LOWER)
        && !is(1, BsvParser.LOWER)) {
      String cure = word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1);
      return "names of variables, modules, methods and rules start in lower case: `" + cure + "`";
    } else if (is(0, BsvParser.LOWER) && error.expects(BsvParser.UPPER)) {
      String cure = word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
      return "names of types, enum labels and tags start with a capital: `" + cure + "`";
    } else if (is(-1, BsvParser.INTEGER)
        && near(-1).getText().equals("0")
        && word.matches("[xb]\\w+")) {
      return "write this number as `'"
          + (word.startsWith("x") ? "h" : "b")
          + word.substring(1)
          + "`";
    }
    return null;
  }

  private boolean isKeywordAsName() {
    int type = found.getType();
    boolean isUsedAsName =
        switch (near(1).getType()) {
          case BsvParser.SEMI, BsvParser.COMMA, BsvParser.RPAREN, BsvParser.LPAREN -> true;
          case BsvParser.ASSIGN, BsvParser.BIND, BsvParser.LESS_EQUAL -> true;
          default -> false;
        };
    return type == BsvParser.RESERVED
        || (Spelling.isKeyword(type) && isUsedAsName && Lexeme.onOneLine(near(-1), found));
  }

  private static @Nullable String insteadOfVerilog(String word) {
    return switch (word) {
      case "always", "always_ff" ->
          "write a rule: `rule step; ... endrule` runs on each clock edge";
      case "assign", "always_comb", "wire" -> "give the value a name: `let name = expression;`";
      case "reg", "logic" -> "a register is an instance: `Reg#(Bit#(8)) name <- mkReg(0);`";
      case "initial" -> "give a register its first value with `mkReg(value)`, and print in a rule";
      case "input", "output" -> "a module's ports are the methods of its interface";
      case "integer", "genvar", "localparam" -> "a compile-time number is an `Integer`";
      case "casez", "casex" -> "write `case (...) matches`, with `?` digits in its patterns";
      case "generate" -> "leave it out: `for` and `if` make hardware as they stand";
      default -> null;
    };
  }

  private @Nullable String onOperators() {
    boolean wantsOperand = error.expects(BsvParser.VALUEOF) && !error.expects(BsvParser.WHILE);
    String before = near(-1).getText();
    if (wantsOperand && before.matches("[-+]") && near(-2).getText().equals(before)) {
      return "there is no `%1$s%1$s`; write `i = i %1$s 1`, or with `<=` for a register"
          .formatted(before);
    } else if (wantsOperand && is(0, BsvParser.ASSIGN) && before.matches("[=!]=")) {
      return "compare with `" + before + "`";
    } else if (wantsOperand && is(0, BsvParser.ASSIGN) && before.matches("[-+*/%&|^]|<<|>>")) {
      return "there is no `%1$s=`; write `x = x %1$s y`, or with `<=` for a register"
          .formatted(before);
    } else if (wantsOperand && before.equals(">>") && is(0, BsvParser.GREATER)) {
      return "write `>>`, which keeps the sign of an `Int`";
    } else if (is(0, BsvParser.ASSIGN) && error.expects(BsvParser.EQUAL)) {
      return "to compare, write `==`";
    } else if (is(0, BsvParser.LESS_EQUAL) && error.expects(BsvParser.BIND)) {
      return "in a declaration, write `<-` for a module or an action, and `=` for a value";
    }
    return null;
  }

  private @Nullable String onForms() {
    boolean wantsParenthesis = error.expects(BsvParser.LPAREN);
    if (is(-1, BsvParser.UPPER) && is(0, BsvParser.LPAREN) && error.expects(BsvParser.HASH)) {
      return needsHash(near(-1));
    } else if (error.enclosing(ImportDeclarationContext.class) != null) {
      return "an import has the form `import Package :: *;`";
    } else if (wantsParenthesis && near(-1).getText().matches("if|while|case|for")) {
      return "put what follows `" + near(-1).getText() + "` in parentheses";
    } else if (wantsParenthesis && error.context() instanceof BsvParser.DerivingContext) {
      return "list the classes in parentheses: `deriving (Bits, Eq)`";
    } else if (is(0, BsvParser.SEMI)
        && wantsParenthesis
        && error.enclosing(ModuleHeaderContext.class) != null) {
      return "a module names its interface in parentheses; for none, write `(Empty)`";
    } else if (is(0, BsvParser.LBRACE) && is(-2, BsvParser.LBRACE)) {
      return "to repeat bits, write `pack(replicate(x))` with Vector; all ones is `'1`";
    } else if (is(0, BsvParser.LBRACE)
        && error.expects(BsvParser.SEMI)
        && !error.expects(BsvParser.PLUS)) {
      return "a header ends with `;` and a body with a word such as `endrule`; neither has braces";
    }
    StatementContext statement = error.enclosing(StatementContext.class);
    boolean startsLikeACall =
        statement != null
            && statement.start.getType() == BsvParser.UPPER
            && tokens.get(statement.start.getTokenIndex() + 1).getType() == BsvParser.LPAREN;
    return startsLikeACall ? needsHash(Objects.requireNonNull(statement).start) : null;
  }

  private static String needsHash(Token type) {
    return "a type takes its arguments after `#`: `" + type.getText() + "#(...)`";
  }
}
