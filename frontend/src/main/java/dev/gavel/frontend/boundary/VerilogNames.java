package dev.gavel.frontend.boundary;

/** Makes the names of ports and instances from those of the source. */
public final class VerilogNames {
  private VerilogNames() {}

  /** Makes a source name fit for Verilog: spaces become underscores, other punctuation goes. */
  public static String clean(String name) {
    StringBuilder cleaned = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (isWordCharacter(c)) {
        cleaned.append(c);
      } else if (c == ' ') {
        cleaned.append('_');
      }
    }
    return cleaned.toString();
  }

  /** Joins two parts of a name with an underscore, unless either is empty. */
  public static String join(String prefix, String name) {
    if (prefix.isEmpty()) {
      return name;
    }
    return name.isEmpty() ? prefix : prefix + "_" + name;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_';
  }
}
