package dev.gavel.frontend.bsv.parse;

import dev.gavel.frontend.parsing.Lexeme;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Retypes the tokens whose meaning depends on distant context, to spare the parser the search. */
final class ContextualWords {
  private ContextualWords() {}

  static void mark(List<Lexeme> tokens) {
    for (int i = 0; i < tokens.size() - 1; i++) {
      int type = tokens.get(i).getType();
      if (type == BsvParser.TYPECLASS) {
        markPrototypes(tokens, i);
      } else if (type == BsvParser.IMPORT && tokens.get(i + 1).getText().equals("BVI")) {
        markVerilogStatements(tokens, i);
      }
    }
  }

  /** In a class, only a later {@code endfunction} tells a default definition from a prototype. */
  private static void markPrototypes(List<Lexeme> tokens, int from) {
    Deque<Lexeme> unclosed = new ArrayDeque<>();
    for (int i = from + 1; i < tokens.size() - 1; i++) {
      int type = tokens.get(i).getType();
      if (type == BsvParser.ENDTYPECLASS) {
        break;
      } else if (type == BsvParser.ENDFUNCTION || type == BsvParser.ENDMODULE) {
        unclosed.poll();
      } else if (type == BsvParser.FUNCTION || isModuleHeader(tokens, i)) {
        int end = headerEnd(tokens, i);
        if (tokens.get(end).getType() == BsvParser.SEMI) {
          unclosed.push(tokens.get(i));
        }
        i = end;
      }
    }
    for (Lexeme header : unclosed) {
      boolean function = header.getType() == BsvParser.FUNCTION;
      header.setType(function ? BsvParser.FUNCTION_WITHOUT_BODY : BsvParser.MODULE_WITHOUT_BODY);
    }
  }

  private static boolean isModuleHeader(List<Lexeme> tokens, int i) {
    int after = tokens.get(i + 1).getType();
    return tokens.get(i).getType() == BsvParser.MODULE
        && (after == BsvParser.LOWER || after == BsvParser.LBRACKET);
  }

  /** The index of the first {@code ;} or {@code =} outside attributes, or else of EOF. */
  private static int headerEnd(List<Lexeme> tokens, int from) {
    boolean inAttribute = false;
    for (int i = from; i < tokens.size(); i++) {
      int type = tokens.get(i).getType();
      if (type == BsvParser.LATTRIBUTE || type == BsvParser.RATTRIBUTE) {
        inAttribute = type == BsvParser.LATTRIBUTE;
      } else if (type == BsvParser.SEMI || (type == BsvParser.ASSIGN && !inAttribute)) {
        return i;
      }
    }
    return tokens.size() - 1;
  }

  /** Words such as {@code port} are keywords only where a statement of an import begins. */
  private static void markVerilogStatements(List<Lexeme> tokens, int from) {
    int modules = 0;
    for (int i = from + 2; i < tokens.size() - 1; i++) {
      Lexeme token = tokens.get(i);
      if (isModuleHeader(tokens, i)) {
        modules++;
      } else if (token.getType() == BsvParser.ENDMODULE && --modules <= 0) {
        return;
      } else if (token.getType() == BsvParser.LOWER && modules == 1 && startsStatement(tokens, i)) {
        token.setType(verilogStatementType(token.getText()));
      }
    }
  }

  private static boolean startsStatement(List<Lexeme> tokens, int i) {
    int before = tokens.get(i - 1).getType();
    int after = tokens.get(i + 1).getType();
    boolean afterLabel = tokens.get(i - 2).getType() == BsvParser.COLON && isEnd(tokens.get(i - 3));
    boolean afterAttribute =
        before == BsvParser.RATTRIBUTE && after != BsvParser.RPAREN && after != BsvParser.COMMA;
    boolean assigned = after == BsvParser.ASSIGN || after == BsvParser.LBRACKET;
    return (before == BsvParser.SEMI || afterAttribute || afterLabel || isEnd(tokens.get(i - 1)))
        && (!assigned || tokens.get(i).getText().startsWith("default_"));
  }

  private static boolean isEnd(Lexeme token) {
    return Spelling.isCloser(token.getType());
  }

  private static int verilogStatementType(String word) {
    return switch (word) {
      case "port" -> BsvParser.BVI_PORT;
      case "input_clock", "default_clock" -> BsvParser.BVI_CLOCK;
      case "input_reset", "default_reset" -> BsvParser.BVI_RESET;
      case "no_reset" -> BsvParser.BVI_NO_RESET;
      case "output_clock", "output_reset", "ifc_inout" -> BsvParser.BVI_OUTPUT;
      case "ancestor", "same_family", "path" -> BsvParser.BVI_PAIR;
      case "schedule" -> BsvParser.BVI_SCHEDULE;
      default -> BsvParser.LOWER;
    };
  }
}
