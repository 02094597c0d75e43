package dev.gavel.verilog.elaborate;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.ir.names.Identifiers;
import dev.gavel.ir.source.Span;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.RangeContext;
import dev.gavel.verilog.source.parse.VerilogParser.TypeContext;
import dev.gavel.verilog.width.Typed;
import dev.gavel.verilog.width.ValueType;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns declarations into the symbols of a block. */
final class Declarations {
  private static final List<String> DIRECTIONS = List.of("input", "output", "inout");

  /** A type as written: its keywords, its packed ranges, and what these amount to. */
  record Written(Set<String> words, List<Range> packed, ValueType type) {
    boolean isParameter() {
      return words.contains("parameter") || words.contains("localparam");
    }

    boolean isDirected() {
      return DIRECTIONS.stream().anyMatch(words::contains);
    }

    /** A port that gives a type but no direction has that of the port before it. */
    Written directedLike(@Nullable Written previous) {
      Set<String> all = new HashSet<>(words);
      if (previous != null && !isDirected()) {
        DIRECTIONS.stream().filter(previous.words::contains).forEach(all::add);
      }
      return new Written(all, packed, type);
    }

    Symbol variable(String name, Span span) {
      return new Symbol(name, span, words, type, packed, 0, null);
    }

    /** A module's header may leave the keyword out. */
    Written asParameter() {
      Set<String> all = new HashSet<>(words);
      all.add("parameter");
      return new Written(all, packed, type);
    }
  }

  private Declarations() {}

  static Written written(@Nullable TypeContext type, List<RangeContext> ranges, Block block) {
    Set<String> words = new HashSet<>(block.inRoutine ? Set.of("local") : Set.of());
    List<Range> packed = ranges(type == null ? ranges : type.range(), block);
    if (type != null) {
      type.typeWord().forEach(word -> words.add(word.getText()));
    }
    boolean signed = words.contains("signed");
    for (String word : words) {
      ValueType fixed = ValueType.named(word);
      if (fixed != null) {
        packed = List.of(new Range(fixed.width() - 1L, 0));
        signed |= fixed.signed() && !words.contains("unsigned");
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
    written.forEach(range -> ranges.add(range(range, block)));
    return ranges;
  }

  static Range range(RangeContext written, Block block) {
    long left = new Binder(block).constant(written.left);
    Range range =
        written.right == null
            ? new Range(0, left - 1)
            : new Range(left, new Binder(block).constant(written.right));
    // [N-1:0] and [0:N-1] with N = 0 are legal, and mean two bits.
    if (Math.min(range.left(), range.right()) < 0
        && Math.max(range.left(), range.right()) == 0
        && !Modules.isLiteral(written)) {
      block.warn(VerilogTrap.ZERO_WIDTH, written, VerilogFile.text(written));
    }
    return range;
  }

  /** Declares a net or variable. */
  static Symbol signal(Written written, DeclaratorContext declarator, Block block) {
    String name = VerilogFile.name(declarator.ID());
    Symbol earlier = block.symbols.get(name);
    if (earlier != null && !earlier.isConstant() && earlier.isPort() != written.isDirected()) {
      Set<String> words = new HashSet<>(earlier.words());
      words.addAll(written.words);
      boolean keepsRange = written.packed.isEmpty();
      ValueType wider = earlier.type().join(written.type);
      ValueType type =
          new ValueType(
              wider.width(), earlier.type().signed() || written.type.signed(), wider.real());
      if (!keepsRange
          && earlier.type().width() != written.type.width()
          && !earlier.dimensions().isEmpty()) {
        block.warn(
            VerilogTrap.PORT_WIDTH, declarator, name, earlier.type().width(), written.type.width());
      }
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
      requireConstant(given, block);
      value = Constant.of(given);
    }
    ValueType own = value.type();
    ValueType type =
        typed
            ? written.type
            : new ValueType(own.width(), own.signed() || written.type.signed(), own.real());
    Symbol symbol =
        new Symbol(
            VerilogFile.name(declarator.ID()),
            block.file.span(declarator.ID().getSymbol()),
            written.words,
            type,
            written.packed.isEmpty() ? List.of(new Range(type.width() - 1L, 0)) : written.packed,
            0,
            value.as(type));
    add(symbol, declarator, block);
    return symbol;
  }

  /** Refuses a value that reads a signal. One that has unknown bits is still a constant. */
  static void requireConstant(Typed value, Block block) {
    Origin origin = block.unit.originOf(value.expression());
    if (origin != null
        && origin.use() == Origin.Use.READ
        && origin.access() != null
        && !origin.access().symbol().isConstant()) {
      block.findings.error(VerilogTrap.NOT_CONSTANT, origin.span(), origin.text());
    }
    value.operands().forEach(operand -> requireConstant(operand, block));
  }

  /** Declares the variable in the header of a procedural loop. */
  static void counter(LoopHeaderContext header, Block block) {
    String name = LoopShapes.counter(header);
    block.symbols.put(
        name, written(header.type(), List.of(), block).variable(name, block.span(header.first)));
  }

  /** Gives a loop's variable its value for one turn. */
  static void fix(String name, ValueType type, long value, Block block) {
    List<Range> range = List.of(new Range(type.width() - 1L, 0));
    Constant constant = Constant.of(type, BigInteger.valueOf(value));
    block.symbols.put(
        name, new Symbol(name, Span.NONE, Set.of("genvar"), type, range, 0, constant));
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
