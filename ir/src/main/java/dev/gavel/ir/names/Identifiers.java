package dev.gavel.ir.names;

import java.util.Set;

/** What may be a Verilog identifier without being escaped. */
public final class Identifiers {
  private static final Set<String> VERILOG =
      words(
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
          weak0 weak1 while wire wor xnor xor""");

  /** SystemVerilog's keywords and built-in classes, and the words that Icarus Verilog adds. */
  private static final Set<String> LATER =
      words(
          """
          accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof \
          bit break byte chandle checker class clocking const constraint context continue cover \
          covergroup coverpoint cross dist do endchecker endclass endclocking endgroup \
          endinterface endpackage endprogram endproperty endsequence enum eventually expect export \
          extends extern final first_match foreach forkjoin global iff ignore_bins illegal_bins \
          implements implies import inside int interconnect interface intersect join_any join_none \
          let local logic longint matches modport nettype new nexttime null package packed \
          priority program property protected pure rand randc randcase randsequence ref reject_on \
          restrict return s_always s_eventually s_nexttime s_until s_until_with sequence shortint \
          shortreal soft solve static string strong struct super sync_accept_on sync_reject_on \
          tagged this throughout timeprecision timeunit type typedef union unique unique0 until \
          until_with untyped var virtual void wait_order weak wildcard with within \
          mailbox process semaphore std bool wone wreal""");

  private Identifiers() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  /** Whether the name is spelled as an identifier or a keyword. */
  public static boolean isWellFormed(String name) {
    return !name.isEmpty() && name.equals(wellFormed(name));
  }

  /** Whether the name is a keyword of Verilog-2005. */
  public static boolean isKeyword(String name) {
    return VERILOG.contains(name);
  }

  /** Whether Verilog-2005 or one of its successors gives the name a meaning. */
  public static boolean isReserved(String name) {
    return VERILOG.contains(name) || LATER.contains(name);
  }

  /** The nearest name that is well formed and not reserved. Distinct names may give the same. */
  public static String legal(String name) {
    String spelled = wellFormed(name);
    return isReserved(spelled) ? spelled + "_" : spelled;
  }

  private static String wellFormed(String name) {
    StringBuilder spelled = new StringBuilder(name.length() + 1);
    if (name.isEmpty() || isDigit(name.charAt(0)) || name.charAt(0) == '$') {
      spelled.append('_');
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      spelled.append(letter || isDigit(c) || c == '$' ? c : '_');
    }
    return spelled.toString();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
