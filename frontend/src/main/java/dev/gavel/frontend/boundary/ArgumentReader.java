package dev.gavel.frontend.boundary;

import dev.gavel.frontend.symbols.ParameterDecl;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.expr.Sort;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Parameter;
import dev.gavel.ir.rules.Port;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives a module's arguments their ports and parameters. */
final class ArgumentReader {
  private static final Set<String> CLOCK_ATTRIBUTES =
      Set.of("osc", "gate", "gate_inhigh", "gate_unused");
  private static final Set<String> RESET_ATTRIBUTES = Set.of("reset", "clocked_by");
  private static final Set<String> INPUT_ATTRIBUTES = Set.of("port", "clocked_by", "reset_by");
  private static final Set<String> PARAMETER_ATTRIBUTES = Set.of("parameter");

  private final ShapeReader shapes;
  private final ClockPorts clockPorts;
  private final String moduleName;

  private final List<Parameter> parameters = new ArrayList<>();
  private final List<ModuleSignature.Input> inputs = new ArrayList<>();
  private final List<ModuleSignature.InoutPort> inouts = new ArrayList<>();

  ArgumentReader(ShapeReader shapes, ClockPorts clockPorts, String moduleName) {
    this.shapes = shapes;
    this.clockPorts = clockPorts;
    this.moduleName = moduleName;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  List<ModuleSignature.Input> inputs() {
    return inputs;
  }

  List<ModuleSignature.InoutPort> inouts() {
    return inouts;
  }

  ModuleArgument read(ParameterDecl declared, Type type) {
    return read(declared, type, "", 1);
  }

  /** Reads just the clocks and resets that an argument declares or names, whatever its type. */
  void readNames(ParameterDecl declared, Type type) {
    Type element = type;
    while (BoundaryNames.isVector(element)) {
      element = element.arguments().get(1);
    }
    if (BoundaryNames.CLOCK.equals(element.headName())
        || BoundaryNames.RESET.equals(element.headName())) {
      read(declared, type);
    } else {
      clockPorts.refer(declared);
    }
  }

  /** {@code indices} says which of the {@code copies} in a vector this is, as in {@code _2_0}. */
  private ModuleArgument read(ParameterDecl declared, Type type, String indices, int copies) {
    QualifiedName head = type.headName();
    if (BoundaryNames.isVector(type)) {
      List<ModuleArgument> elements = new ArrayList<>();
      int length = shapes.length(type, copies, declared.span());
      for (int i = 0; i < length; i++) {
        elements.add(read(declared, type.arguments().get(1), indices + "_" + i, copies * length));
      }
      return new ModuleArgument.Elements(type, elements);
    } else if (BoundaryNames.CLOCK.equals(head)) {
      allowOnly(CLOCK_ATTRIBUTES, declared);
      return new ModuleArgument.Clock(clockPorts.addInputClock(declared, indices));
    } else if (BoundaryNames.RESET.equals(head)) {
      allowOnly(RESET_ATTRIBUTES, declared);
      return new ModuleArgument.Reset(clockPorts.addInputReset(declared, indices));
    } else if (BoundaryNames.INOUT.equals(head)) {
      return inout(declared, type.arguments().get(0), indices);
    } else if (shapes.isInterface(type)) {
      throw ElaborationFault.INTERFACE_ARGUMENT
          .error(declared.span(), moduleName, declared.name())
          .withNote(
              "leave this module to be inlined, or have it provide an interface that its parent connects");
    }
    return declared.isStatic()
        ? parameter(declared, type, indices)
        : input(declared, type, indices);
  }

  private ModuleArgument parameter(ParameterDecl declared, Type type, String indices) {
    allowOnly(PARAMETER_ATTRIBUTES, declared);
    Sort sort = sortOf(type);
    Shape.@Nullable Packed packed = sort == Sort.BITS ? packed(declared, type) : null;
    Parameter parameter =
        new Parameter(
            name(declared, "parameter") + indices, sort, packed == null ? 0 : packed.width());
    parameters.add(parameter);
    return new ModuleArgument.Static(parameter, packed);
  }

  private ModuleArgument input(ParameterDecl declared, Type type, String indices) {
    allowOnly(INPUT_ATTRIBUTES, declared);
    if (sortOf(type) != Sort.BITS) {
      throw ElaborationFault.REAL_PORT.error(declared.span(), declared.name(), type);
    }
    Shape.Packed packed = packed(declared, type);
    String port = name(declared, "port") + indices;
    inputs.add(
        new ModuleSignature.Input(
            new Port(port, packed.width()),
            clockPorts.clockOf(declared),
            clockPorts.resetOf(declared)));
    return new ModuleArgument.Input(port, packed);
  }

  private ModuleArgument inout(ParameterDecl declared, Type carried, String indices) {
    allowOnly(INPUT_ATTRIBUTES, declared);
    ModuleSignature.InoutPort port =
        new ModuleSignature.InoutPort(
            declared.name() + indices,
            false,
            new Port(name(declared, "port") + indices, packed(declared, carried).width()),
            clockPorts.clockOf(declared),
            clockPorts.resetOf(declared));
    inouts.add(port);
    return new ModuleArgument.Inout(port);
  }

  /** What a value of {@code type} is as a Verilog parameter. */
  static Sort sortOf(Type type) {
    if (type.is(PreludeTypes.STRING)) {
      return Sort.STRING;
    }
    return type.is(PreludeTypes.REAL) ? Sort.REAL : Sort.BITS;
  }

  private Shape.Packed packed(ParameterDecl declared, Type type) {
    return shapes.packed(type, "argument `" + declared.name() + "`", declared.span());
  }

  private String name(ParameterDecl declared, String attribute) {
    String name = ShapeReader.setting(declared.pragmas(), attribute, declared.name());
    if (name.isEmpty()) {
      throw ElaborationFault.EMPTY_PORT_NAME.error(
          declared.span(), "argument `" + declared.name() + "`");
    }
    return name;
  }

  private void allowOnly(Set<String> allowed, ParameterDecl declared) {
    if (declared.isStatic() && !allowed.contains("parameter")) {
      throw ElaborationFault.ATTRIBUTE_ON_WRONG_ARGUMENT.error(
          declared.span(), "parameter", declared.name());
    }
    for (Pragma pragma : declared.pragmas()) {
      if (!allowed.contains(pragma.name())) {
        throw ElaborationFault.ATTRIBUTE_ON_WRONG_ARGUMENT.error(
            pragma.span(), pragma.name(), declared.name());
      }
    }
  }
}
