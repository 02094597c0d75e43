package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.RangeContext;
import dev.gavel.verilog.source.parse.VerilogParser.TypeContext;
import dev.gavel.verilog.width.Evaluator;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns declarations into the symbols of a block. */
final class Declarations {
  private static final Map<String, Integer> FIXED_WIDTHS =
      Map.of(
          "byte",
          8,
          "shortint",
          16,
          "int",
          32,
          "integer",
          32,
          "genvar",
          32,
          "longint",
          64,
          "time",
          64);

  /** A type as written: its keywords, its packed ranges, and what these amount to. */
  record Written(Set<String> words, List<Range> packed, ValueType type) {
    boolean isParameter() {
      return words.contains("parameter") || words.contains("localparam");
    }

    /** A module's header may leave the keyword out. */
    Written asParameter() {
      Set<String> all = new HashSet<>(words);
      all.add("parameter");
      return new Written(all, packed, type);
    }
  }

  private Declarations() {}

  static boolean isTwoState(Set<String> words) {
    return List.of("bit", "byte", "shortint", "int", "longint").stream().anyMatch(words::contains);
  }

  static Written written(@Nullable TypeContext type, List<RangeContext> ranges, Block block) {
    Set<String> words = new HashSet<>(block.inRoutine ? Set.of("local") : Set.of());
    List<Range> packed = ranges(type == null ? ranges : type.range(), block);
    if (type != null) {
      type.typeWord().forEach(word -> words.add(word.getText()));
    }
    boolean signed = words.contains("signed");
    for (String word : words) {
      if (FIXED_WIDTHS.containsKey(word)) {
        packed = List.of(new Range(FIXED_WIDTHS.get(word) - 1L, 0));
        signed |= !word.equals("time") && !words.contains("unsigned");
      }
    }
    double width =
        packed.stream().mapToDouble(range -> (double) range.size()).reduce(1, (a, b) -> a * b);
    if (width > Binder.WIDEST) {
      throw VerilogTrap.UNSUPPORTED.error(
          block.span(type == null ? ranges.get(0) : type), "a vector this wide");
    }
    boolean real = words.contains("real") || words.contains("realtime");
    return new Written(
        words, packed, real ? ValueType.REAL : new ValueType((int) width, signed, false));
  }

  private static List<Range> ranges(List<RangeContext> written, Block block) {
    List<Range> ranges = new ArrayList<>();
    for (RangeContext range : written) {
      long left = new Binder(block).constant(range.left);
      ranges.add(
          range.right == null
              ? new Range(0, left - 1)
              : new Range(left, new Binder(block).constant(range.right)));
      // [N-1:0] with N = 0 is legal, and means two bits.
      if (left < 0 && ranges.get(ranges.size() - 1).right() == 0) {
        block.warn(VerilogTrap.ZERO_WIDTH, range, VerilogFile.text(range));
      }
    }
    return ranges;
  }

  /** Declares a net or variable. */
  static Symbol signal(Written written, DeclaratorContext declarator, Block block) {
    String name = Block.plain(declarator.ID().getText());
    Symbol earlier = block.symbols.get(name);
    boolean directs =
        written.words.stream().anyMatch(List.of("input", "output", "inout")::contains);
    if (earlier != null && !earlier.isConstant() && earlier.isPort() != directs) {
      Set<String> words = new HashSet<>(earlier.words());
      words.addAll(written.words);
      boolean keepsRange = written.packed.isEmpty();
      ValueType wider = earlier.type().join(written.type);
      ValueType type =
          new ValueType(
              wider.width(), earlier.type().signed() || written.type.signed(), wider.real());
      earlier.redeclare(words, type, keepsRange ? earlier.dimensions() : written.packed);
      return earlier;
    }
    List<Range> dimensions = ranges(declarator.range(), block);
    int unpacked = dimensions.size();
    dimensions.addAll(written.packed);
    Span span = block.file.span(declarator.ID().getSymbol());
    Symbol symbol = new Symbol(name, span, written.words, written.type, dimensions, unpacked, null);
    add(symbol, declarator, block);
    if (!block.inRoutine && !symbol.isConstant()) {
      block.unit.signals.add(symbol);
    }
    return symbol;
  }

  /** Declares a parameter, with the value of {@code override} if there is one. */
  static Symbol parameter(
      Written written, DeclaratorContext declarator, @Nullable Constant override, Block block) {
    boolean typed =
        !written.packed.isEmpty() || written.type.real() || written.words.contains("logic");
    Constant value = override;
    if (value == null) {
      if (declarator.expression() == null) {
        throw VerilogTrap.SYNTAX.error(block.span(declarator), "this parameter needs a value");
      }
      Binder binder = new Binder(block);
      Typed given =
          typed
              ? binder.assigned(
                  written.type,
                  binder.bind(declarator.expression()),
                  Site.Role.ASSIGNED,
                  declarator)
              : binder.alone(declarator.expression(), Site.Role.OTHER);
      value = Constant.of(given);
    }
    ValueType own = value.type();
    ValueType type =
        typed
            ? written.type
            : new ValueType(own.width(), own.signed() || written.type.signed(), own.real());
    Symbol symbol =
        new Symbol(
            Block.plain(declarator.ID().getText()),
            block.file.span(declarator.ID().getSymbol()),
            written.words,
            type,
            written.packed.isEmpty() ? List.of(new Range(type.width() - 1L, 0)) : written.packed,
            0,
            value.value() == null || type.real() ? null : Evaluator.wrap(value.value(), type));
    add(symbol, declarator, block);
    return symbol;
  }

  /** Declares the variable in the header of a procedural loop. */
  static void counter(LoopHeaderContext header, Block block) {
    Written type = written(header.type(), List.of(), block);
    String name = header.first.target().getText();
    block.symbols.put(
        name,
        new Symbol(name, block.span(header.first), type.words, type.type, type.packed, 0, null));
  }

  /** Gives a generate loop's variable its value for one turn. */
  static void genvar(String name, BigInteger value, Block block) {
    List<Range> range = List.of(new Range(Integer.SIZE - 1L, 0));
    block.symbols.put(
        name, new Symbol(name, Span.NONE, Set.of("genvar"), ValueType.INTEGER, range, 0, value));
  }

  private static void add(Symbol symbol, DeclaratorContext declarator, Block block) {
    String spelled = declarator.ID().getText();
    if (block.symbols.put(symbol.name(), symbol) != null
        || block.instances.contains(symbol.name())) {
      block.findings.warning(VerilogTrap.DUPLICATE, symbol.span(), symbol.name());
    } else if (Identifiers.isReserved(spelled) && !block.file.usesOldKeywords()) {
      block.findings.warning(VerilogTrap.KEYWORD_NAME, symbol.span(), spelled);
    }
  }
}
