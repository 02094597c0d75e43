package dev.gavel.regress;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages a source text by cutting, swapping and repeating its tokens. */
final class Mutator {
  private static final String TOKEN =
      "\"(?:\\\\.|[^\"\\\\\\n])*+\"|\\d*'[a-z]?[\\w?]+|[`$]?\\w+|\\(\\*|\\*\\)|[-<>=!&|:]{1,3}|\\S";
  private static final Pattern BRACED = Pattern.compile("//.*|(?s:/\\*.*?\\*/)|(" + TOKEN + ")");
  private static final Pattern CLASSIC = Pattern.compile("--.*|(" + TOKEN + ")");
  private static final Pattern KEYWORD =
      Pattern.compile(
          "end\\w*|begin|module|rules?|method|function|interface|typedef|typeclass|instance|import"
              + "|export|package|provisos|deriving|if|then|else|for|while|case|of|matches|default|return"
              + "|let|tagged|struct|enum|union|type|numeric|action|actionvalue|seq|par|where|when"
              + "|input|output|wire|reg|assign|always|posedge|parameter");
  private static final int LONGEST_RUN = 6;
  private static final int NEAR = 60;

  private final Pattern lexer;
  private final Random random;

  Mutator(String fileName, Random random) {
    this.lexer = fileName.endsWith(".bs") ? CLASSIC : BRACED;
    this.random = random;
  }

  /** Makes one change, or now and then two. Comments are left alone. */
  String mutate(String text) {
    String once = change(text);
    return random.nextInt(5) == 0 ? change(once) : once;
  }

  private String change(String text) {
    List<MatchResult> tokens =
        lexer.matcher(text).results().filter(token -> token.group(1) != null).toList();
    if (tokens.isEmpty()) {
      return text;
    }
    if (random.nextInt(5) > 1) {
      return keepingTheGrammar(text, tokens);
    }
    int at = random.nextInt(tokens.size());
    MatchResult token = tokens.get(at);
    int start = token.start();
    int end = tokens.get(runEnd(tokens, at)).end();
    return switch (random.nextInt(6)) {
      case 0, 1 -> text.substring(0, start) + text.substring(end);
      case 2 -> text.substring(0, end) + " " + text.substring(start);
      case 3 -> swapped(text, token, tokens.get(Math.min(at + 1, tokens.size() - 1)));
      default -> wholeLine(text, start);
    };
  }

  private int runEnd(List<MatchResult> tokens, int at) {
    return Math.min(
        at + (random.nextBoolean() ? 0 : random.nextInt(LONGEST_RUN)), tokens.size() - 1);
  }

  private String wholeLine(String text, int within) {
    int start = text.lastIndexOf('\n', within) + 1;
    int end = text.indexOf('\n', within) < 0 ? text.length() : text.indexOf('\n', within) + 1;
    return random.nextBoolean()
        ? text.substring(0, start) + text.substring(end)
        : text.substring(0, end) + text.substring(start);
  }

  /** Swaps or repeats names, numbers or operators, which gets past the parser to later stages. */
  private String keepingTheGrammar(String text, List<MatchResult> tokens) {
    List<MatchResult> words = tokens.stream().filter(token -> sortOf(token) != 0).toList();
    if (words.isEmpty()) {
      return text;
    }
    int at = random.nextInt(words.size());
    MatchResult token = words.get(at);
    List<MatchResult> alike = new ArrayList<>();
    for (MatchResult other :
        words.subList(Math.max(0, at - NEAR), Math.min(words.size(), at + NEAR))) {
      if (sortOf(other) == sortOf(token) && !other.group().equals(token.group())) {
        alike.add(other);
      }
    }
    MatchResult other = alike.isEmpty() ? token : alike.get(random.nextInt(alike.size()));
    // A number repeated without a space is a far larger one.
    boolean grows = token.group().matches("\\d+") && random.nextInt(4) == 0;
    if (!grows && random.nextInt(3) == 0) {
      return swapped(text, token, other);
    }
    String replacement = grows ? token.group().repeat(2 + random.nextInt(8)) : other.group();
    return text.substring(0, token.start()) + replacement + text.substring(token.end());
  }

  /** Tokens of one sort fit the same places; 0 for punctuation and keywords. */
  private static int sortOf(MatchResult token) {
    String text = token.group();
    char first = text.charAt(0);
    if (text.matches("[-+*/%&|^<>]|[=!>]=|<<|>>|&&|\\|\\|")) {
      return '+';
    } else if (Character.isDigit(first) || first == '"' || first == '$') {
      return Character.isDigit(first) ? '0' : first;
    } else if (!Character.isLetter(first) || KEYWORD.matcher(text).matches()) {
      return 0;
    }
    return Character.isUpperCase(first) ? 'A' : 'a';
  }

  private static String swapped(String text, MatchResult first, MatchResult second) {
    if (first.start() >= second.start()) {
      return first.start() == second.start() ? text : swapped(text, second, first);
    }
    return text.substring(0, first.start())
        + second.group()
        + text.substring(first.end(), second.start())
        + first.group()
        + text.substring(second.end());
  }
}
