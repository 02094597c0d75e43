package dev.gavel.verify.parameters;

import dev.gavel.ir.diag.VerilogTrap;
import dev.gavel.verify.arithmetic.Term;
import dev.gavel.verify.arithmetic.Terms;
import dev.gavel.verilog.elaborate.Modules;
import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.DeclarationContext;
import dev.gavel.verilog.source.parse.VerilogParser.DeclaratorContext;
import dev.gavel.verilog.source.parse.VerilogParser.HeaderEntryContext;
import dev.gavel.verilog.source.parse.VerilogParser.LoopHeaderContext;
import dev.gavel.verilog.source.parse.VerilogParser.RangeContext;
import dev.gavel.verilog.source.parse.VerilogParser.RoutineItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.TypeContext;
import dev.gavel.verilog.source.parse.VerilogParser.TypeWordContext;
import dev.gavel.verilog.width.ValueType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns declarations into bindings, and asks that no range be empty. */
final class Declarer {
  private Declarer() {}

  /** A type as written. */
  record Written(Set<String> words, List<Dimension> packed, Type type) {
    /** Whether a parameter that is declared so keeps this type, whatever its value. */
    boolean isFixed() {
      return !packed.isEmpty() || type.real() || words.contains("logic");
    }
  }

  /**
   * The variables of a routine.
   *
   * @param home where the routine is declared
   */
  record Frame(Scope scope, Scope home, List<String> formals) {
    Binding binding(String name) {
      return Objects.requireNonNull(scope.own(name));
    }
  }

  static boolean isParameter(TypeContext type) {
    return type.typeWord().stream()
        .anyMatch(word -> word.getText().matches("parameter|localparam"));
  }

  static Written written(@Nullable TypeContext type, List<RangeContext> ranges, Scope scope) {
    Terms terms = scope.terms();
    Set<String> words = new HashSet<>();
    List<Dimension> packed = dimensions(type == null ? ranges : type.range(), scope);
    boolean signed = false;
    for (TypeWordContext word : type == null ? List.<TypeWordContext>of() : type.typeWord()) {
      words.add(word.getText());
      ValueType fixed = ValueType.named(word.getText());
      if (fixed != null) {
        packed = List.of(Dimension.ofWidth(terms.number(fixed.width())));
        signed = fixed.signed();
      }
    }
    signed = words.contains("signed") || (signed && !words.contains("unsigned"));
    Term width = packed.stream().map(Dimension::size).reduce(terms.number(1), Term::times);
    boolean real = words.contains("real") || words.contains("realtime");
    return new Written(
        words, packed, real ? Type.of(ValueType.REAL, terms) : Type.of(width, signed));
  }

  private static List<Dimension> dimensions(List<RangeContext> ranges, Scope scope) {
    return ranges.stream().map(range -> dimension(range, scope)).toList();
  }

  static Dimension dimension(RangeContext range, Scope scope) {
    Sizer sizer = new Sizer(scope);
    Term zero = scope.terms().number(0);
    Term left = sizer.constant(range.left);
    Dimension dimension =
        range.right == null
            ? scope.dimension(zero, left.plus(-1))
            : scope.dimension(left, sizer.constant(range.right));
    if (!Modules.isLiteral(range)) {
      Term empty = dimension.low().isNegative().and(dimension.high().equalTo(zero));
      scope.require(empty.not(), VerilogTrap.ZERO_WIDTH, range, Scope.quote(range) + " has bits");
    }
    return dimension;
  }

  /** Declares a net or variable. A port may be declared once more, as one of those. */
  static Binding signal(Written written, DeclaratorContext declarator, Scope scope) {
    String name = VerilogFile.name(declarator.ID());
    Binding earlier = scope.own(name);
    boolean input = written.words.contains("input");
    List<Dimension> dimensions = new ArrayList<>(dimensions(declarator.range(), scope));
    int unpacked = dimensions.size();
    dimensions.addAll(written.packed);
    Binding binding = new Binding(written.type, dimensions, unpacked, null, input);
    if (earlier != null && earlier.value() == null) {
      if (!written.packed.isEmpty() && !earlier.dimensions().isEmpty()) {
        Term same = earlier.type().width().equalTo(written.type.width());
        scope.require(
            same, VerilogTrap.PORT_WIDTH, declarator, "both declarations of `" + name + "` agree");
      }
      Binding sized = written.packed.isEmpty() ? earlier : binding;
      Type type = sized.type().withSign(earlier.type().signed() || written.type.signed());
      binding =
          new Binding(type, sized.dimensions(), sized.unpacked(), null, input || earlier.input());
    }
    scope.bind(name, binding);
    return binding;
  }

  /** The type and value of a parameter that is given this. */
  static Binding parameter(Written written, Sized value, Scope scope) {
    Values values = new Values(scope.proof);
    if (written.isFixed()) {
      List<Dimension> packed =
          written.packed.isEmpty()
              ? List.of(Dimension.ofWidth(written.type.width()))
              : written.packed;
      return new Binding(written.type, packed, 0, values.stored(value, written.type), false);
    }
    Sized own = written.type.signed() ? new Sizer(scope).reinterpret(value, true) : value;
    return Binding.constant(own.type(), values.alone(own));
  }

  /** The type and value of a parameter at its default. */
  static Binding parameter(Written written, DeclaratorContext declarator, Scope scope) {
    Sizer sizer = new Sizer(scope);
    if (declarator.expression() == null) {
      scope.skip(declarator);
      return parameter(written, new Sized.Fill(sizer.integer(), 'x'), scope);
    }
    Sized value = sizer.size(declarator.expression());
    if (written.isFixed()) {
      sizer.assign(written.type, value, declarator);
    }
    return parameter(written, value, scope);
  }

  /** Declares what stands at the top of a procedural block or a routine. */
  static void locals(List<DeclarationContext> declarations, Scope scope) {
    for (DeclarationContext declaration : declarations) {
      Written written = written(declaration.type(), List.of(), scope);
      for (DeclaratorContext declarator : declaration.declarator()) {
        if (isParameter(declaration.type())) {
          scope.bind(VerilogFile.name(declarator.ID()), parameter(written, declarator, scope));
        } else {
          initialize(signal(written, declarator, scope), declarator, scope);
        }
      }
    }
  }

  static void initialize(Binding signal, DeclaratorContext declarator, Scope scope) {
    if (declarator.expression() != null) {
      Sizer sizer = new Sizer(scope);
      sizer.assign(signal.type(), sizer.size(declarator.expression()), declarator);
    }
  }

  /** The variable that a loop's header declares. */
  static Binding counter(LoopHeaderContext header, Scope scope) {
    Written written = written(header.type(), List.of(), scope);
    return new Binding(written.type, written.packed, 0, null, false);
  }

  static Frame frame(Scope.Routine routine, boolean muted) {
    RoutineItemContext text = routine.text();
    Scope scope = muted ? routine.scope().muted() : routine.scope().inner();
    Written result =
        written(text.type(), text.range() == null ? List.of() : List.of(text.range()), scope);
    List<String> formals = new ArrayList<>();
    Written type = written(null, List.of(), scope);
    for (HeaderEntryContext entry : text.headerEntry()) {
      type = entry.type() == null ? type : written(entry.type(), List.of(), scope);
      if (!type.words.contains("output") && !type.words.contains("inout")) {
        type.words.add("input");
      }
      signal(type, entry.declarator(), scope);
      formals.add(VerilogFile.name(entry.declarator().ID()));
    }
    scope.bind(
        VerilogFile.name(text.name), new Binding(result.type, result.packed, 0, null, false));
    locals(text.declaration(), scope);
    for (DeclarationContext declaration : text.declaration()) {
      if (declaration.type().typeWord().stream()
          .anyMatch(word -> word.getText().matches("input|output|inout"))) {
        declaration.declarator().forEach(formal -> formals.add(VerilogFile.name(formal.ID())));
      }
    }
    return new Frame(scope, routine.scope(), formals);
  }
}
