package dev.gavel.driver.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The compiler's command line, cut into flags and files. It is read straight from the {@link Flag}
 * table because starting picocli would cost a fifth of a small compile.
 *
 * @param uses in the order given, without the flags that have no effect
 */
record GivenFlags(List<Use> uses, List<String> files) {

  /** One flag as it was given: in its {@code -no-} form or not, and with its values. */
  record Use(Flag flag, boolean isNegated, List<String> values) {}

  static GivenFlags read(List<String> words) {
    List<Use> uses = new ArrayList<>();
    List<String> files = new ArrayList<>();
    for (int next = 0; next < words.size(); ) {
      String word = words.get(next);
      int length = lengthAt(words, next);
      if (word.equals("--")) {
        files.addAll(words.subList(next + 1, words.size()));
        break;
      } else if (length == 0 && word.startsWith("-")) {
        throw new UsageError("unknown flag `" + word + "`" + hintFor(word));
      } else if (length == 0) {
        files.add(word);
      } else if (next + length > words.size()) {
        throw new UsageError("`" + word + "` needs a value after it");
      } else {
        addUse(word, words.subList(next + 1, next + length), uses);
      }
      next += Math.max(1, length);
    }
    return new GivenFlags(uses, files);
  }

  /** How many words the flag at {@code index} takes up, values included; 0 if it is no flag. */
  static int lengthAt(List<String> words, int index) {
    String word = words.get(index);
    // Makefiles size bsc's heap and stack between +RTS and -RTS.
    if (word.equals("+RTS") || word.equals("-RTS")) {
      int end = words.subList(index, words.size()).indexOf("-RTS");
      return end < 0 ? words.size() - index : end + 1;
    }
    String name = nameIn(word);
    Flag flag = named(name);
    if (flag == null && !IdleFlags.isSwitch(name) && !IdleFlags.takesValue(name)) {
      return 0;
    }
    int values = flag != null ? valueCount(flag) : IdleFlags.takesValue(name) ? 1 : 0;
    if (name.equals(word)) {
      return 1 + values;
    }
    if (values == 0) {
      throw new UsageError("`" + name + "` takes no value");
    }
    return values;
  }

  private static void addUse(String word, List<String> following, List<Use> uses) {
    String name = nameIn(word);
    Flag flag = named(name);
    if (flag != null) {
      List<String> values = new ArrayList<>(following);
      if (!name.equals(word)) {
        values.add(0, word.substring(name.length() + (word.charAt(name.length()) == '=' ? 1 : 0)));
      }
      uses.add(new Use(flag, !flag.names().contains(name), values));
    }
  }

  /** A first value may be joined on: {@code --dump=core}, or as make has it, {@code -j4}. */
  private static String nameIn(String word) {
    if (word.length() > 2 && word.startsWith("-j") && Character.isDigit(word.charAt(2))) {
      return "-j";
    }
    int equals = word.indexOf('=');
    return equals < 0 ? word : word.substring(0, equals);
  }

  private static @Nullable Flag named(String name) {
    if (name.startsWith("-")) {
      for (Flag flag : Flag.values()) {
        if (flag.names().contains(name)
            || (flag.form() == Flag.Form.SWITCH && flag.negatedSpelling().equals(name))) {
          return flag;
        }
      }
    }
    return null;
  }

  private static String hintFor(String word) {
    // C compilers take -DNAME and -Idir.
    if (word.matches("-[DIL].+")) {
      return "; write `" + word.substring(0, 2) + " " + word.substring(2) + "`";
    }
    List<String> known = new ArrayList<>();
    for (Flag flag : Flag.values()) {
      known.addAll(flag.names());
      if (flag.form() == Flag.Form.SWITCH) {
        known.add(flag.negatedSpelling());
      }
    }
    return UsageError.hint(nameIn(word), known);
  }

  private static int valueCount(Flag flag) {
    return switch (flag.form()) {
      case PLAIN, SWITCH -> 0;
      case VALUE -> 1;
      case PAIR -> 2;
    };
  }
}
