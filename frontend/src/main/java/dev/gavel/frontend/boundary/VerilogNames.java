package dev.gavel.frontend.boundary;

import java.util.Set;

/** What Verilog accepts as a name. */
public final class VerilogNames {
  private static final Set<String> KEYWORDS =
      Set.of(
          """
          always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config \
          deassign default defparam design disable edge else end endcase endconfig endfunction \
          endgenerate endmodule endprimitive endspecify endtable endtask event for force forever \
          fork function generate genvar highz0 highz1 if ifnone incdir include initial inout input \
          instance integer join large liblist library localparam macromodule medium module nand \
          negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge \
          primitive pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real \
          realtime reg release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled \
          signed small specify specparam strong0 strong1 supply0 supply1 table task time tran \
          tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand \
          weak0 weak1 while wire wor xnor xor\
          """
              .split(" "));

  private VerilogNames() {}

  static boolean isKeyword(String name) {
    return KEYWORDS.contains(name);
  }

  static boolean isIdentifier(String name) {
    if (name.isEmpty() || isDigit(name.charAt(0)) || name.charAt(0) == '$') {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      if (!isWordCharacter(name.charAt(i)) && name.charAt(i) != '$') {
        return false;
      }
    }
    return true;
  }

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
