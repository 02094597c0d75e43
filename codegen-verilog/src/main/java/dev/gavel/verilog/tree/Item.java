package dev.gavel.verilog.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that stands in a module's body, or a declaration in its header. */
public sealed interface Item {
  /** What a declaration declares. */
  enum Kind {
    PARAMETER("parameter"),
    LOCAL_PARAMETER("localparam"),
    INPUT("input wire"),
    OUTPUT("output wire"),
    INOUT("inout wire"),
    WIRE("wire"),
    REG("reg");

    private final String keywords;

    Kind(String keywords) {
      this.keywords = keywords;
    }

    public String keywords() {
      return keywords;
    }
  }

  /** Declares an unsigned vector {@code [width-1:0]}, with its value if it has one. */
  record Declaration(Kind kind, String name, int width, @Nullable Expression value)
      implements Item {
    /** The width of a parameter that takes its type from its value, such as a string. */
    public static final int UNTYPED = 0;

    public Declaration(Kind kind, String name, int width) {
      this(kind, name, width, null);
    }
  }

  /** {@code assign target = value}. */
  record ContinuousAssignment(String target, Expression value) implements Item {}

  /** An instance, connected by name. */
  record Instance(String module, String name, List<Connection> parameters, List<Connection> ports)
      implements Item {}

  /** The value of a parameter or port, and the width that the other module declares for it. */
  record Connection(String name, int width, boolean output, Expression value) {}

  /** A process that waits for any of the events, or for a change in what it reads if none. */
  record Always(List<Event> events, List<Statement> body) implements Item {}

  /** A change of a signal, which must have one bit unless any change counts. */
  record Event(Edge edge, String signal) {}

  /** Which change of a signal is an event. */
  enum Edge {
    ANY(""),
    RISING("posedge"),
    FALLING("negedge"),
    INTO_RESET("`BSV_RESET_EDGE");

    private final String keyword;

    Edge(String keyword) {
      this.keyword = keyword;
    }

    public String keyword() {
      return keyword;
    }
  }

  /** A process that runs once, at time 0; {@code BSV_NO_INITIAL_BLOCKS} removes an optional one. */
  record Initial(List<Statement> body, boolean optional) implements Item {}

  /**
   * A C function that the module calls as {@code name}. A name with a dollar sign is a system task,
   * which Verilog does not declare; any other is imported through DPI.
   *
   * @param resultWidth 0 if there is no result
   */
  record Import(
      String name, String symbol, String resultType, int resultWidth, List<Formal> formals)
      implements Item {}

  /** An argument of a DPI import. */
  record Formal(boolean output, String type) {}

  /** An item in which one of Verilator's warnings is switched off. */
  record Waived(String warning, Item item) implements Item {}

  /** Lines of comment. */
  record Comment(List<String> lines) implements Item {}

  /** Items that belong together, set off by a blank line. */
  record Paragraph(List<Item> items) implements Item {}

  /** Items that are hidden from synthesis. */
  record SimulationOnly(List<Item> items) implements Item {}
}
