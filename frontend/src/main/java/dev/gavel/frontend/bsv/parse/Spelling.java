package dev.gavel.frontend.bsv.parse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How keywords and punctuation are written. */
final class Spelling {
  /** The words of SystemVerilog that BSV reserves without using, between spaces. */
  private static final String RESERVED_WORDS =
      " alias always always_comb always_ff always_latch and assert assert_strobe assign assume"
          + " automatic before bind bins binsof buf bufif0 bufif1 byte casex casez cell chandle"
          + " class clocking cmos config const constraint context cover covergroup coverpoint"
          + " cross deassign defparam design disable dist do edge endclass endclocking endconfig"
          + " endgenerate endgroup endprimitive endprogram endproperty endsequence endspecify"
          + " endtable endtask event expect extends extern final first_match force foreach forever"
          + " fork forkjoin generate genvar highz0 highz1 iff ifnone ignore_bins illegal_bins"
          + " incdir include initial input inside integer intersect join join_any join_none large"
          + " liblist library local localparam logic longint macromodule medium modport nand"
          + " negedge new nmos nor noshowcancelled not notif0 notif1 null or output packed pmos"
          + " posedge primitive priority program property protected pull0 pull1 pulldown pullup"
          + " pulsestyle_onevent pulsestyle_ondetect pure rand randc randcase randsequence rcmos"
          + " realtime ref reg release rnmos rpmos rtran rtranif0 rtranif1 scalared sequence"
          + " shortint shortreal showcancelled signed small solve specify specparam static strong0"
          + " strong1 super supply0 supply1 table task this throughout time timeprecision timeunit"
          + " tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unique unsigned use var"
          + " vectored virtual wait wait_order wand weak0 weak1 wildcard wire with within wor xnor"
          + " xor ";

  /** The symbols in the grammar's order, from {@code LPAREN} on. */
  private static final String[] SYMBOLS = {
    "(", ")", "[", "]", "{", "}", "(*", "*)", ",", ";", ":", "::", ".", "..", ".*", "#", "'", "?",
    "=", "<-", "&&&", "**", "*", "/", "%", "+", "-", "<<", ">>", "<=", ">=", "<", ">", "==", "!=",
    "&", "^", "~^", "|", "&&", "||", "!", "~", "~&", "~|"
  };

  private final Map<String, Integer> types = new HashMap<>();

  Spelling() {
    for (int type = BsvParser.ACTION; type <= BsvParser.NOR; type++) {
      types.put(of(type), type);
    }
    types.put("valueOf", BsvParser.VALUEOF);
    types.put("stringOf", BsvParser.STRINGOF);
    types.put("^~", BsvParser.XNOR);
    for (String word : RESERVED_WORDS.strip().split(" ", -1)) {
      types.put(word, BsvParser.RESERVED);
    }
  }

  /** The token type of a keyword or symbol, or null for other text. */
  @Nullable Integer typeOf(String text) {
    return types.get(text);
  }

  static boolean isKeyword(int type) {
    return type >= BsvParser.RESERVED && type < BsvParser.LPAREN;
  }

  /** The text of a keyword or symbol. A keyword's token is named after it. */
  static String of(int type) {
    return type < BsvParser.LPAREN
        ? BsvParser.VOCABULARY.getSymbolicName(type).toLowerCase(Locale.ROOT)
        : SYMBOLS[type - BsvParser.LPAREN];
  }

  /** Whether this is {@code end}, or a word such as {@code endrule}. */
  static boolean isCloser(int type) {
    return type >= BsvParser.END && type <= BsvParser.ENDTYPECLASS;
  }

  /** The word that closes a block which this token can open, or else 0. */
  static int closerOf(int type) {
    if (type == BsvParser.BEGIN) {
      return BsvParser.END;
    }
    for (int closer = BsvParser.END; isKeyword(type) && isCloser(closer); closer++) {
      if (of(closer).equals("end" + of(type))) {
        return closer;
      }
    }
    return 0;
  }

  /** 1 for an opening bracket, whose partner has the next type; -1 for that partner; else 0. */
  static int bracketStep(int type) {
    boolean isBracket = type >= BsvParser.LPAREN && type <= BsvParser.RATTRIBUTE;
    return !isBracket ? 0 : (type - BsvParser.LPAREN) % 2 == 0 ? 1 : -1;
  }
}
