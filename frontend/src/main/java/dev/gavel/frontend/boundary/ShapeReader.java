package dev.gavel.frontend.boundary;

import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.ParameterDecl;
import dev.gavel.frontend.symbols.Pragma;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Scheme;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Flattens a ground interface type into its {@link Shape}, naming ports as attributes ask. */
final class ShapeReader {
  /** An interface that nests more deeply than this is taken to contain itself. */
  private static final int DEEPEST_NESTING = 200;

  /** The way to a group, and what its members inherit. */
  private record Trail(String path, String name, String portPrefix, Protocol protocol, int depth) {
    Trail into(String member, String portPart, Protocol inner) {
      return new Trail(
          path.isEmpty() ? member : path + "." + member,
          VerilogNames.join(name, member),
          VerilogNames.join(portPrefix, portPart),
          inner,
          depth + 1);
    }

    Shape.Place place(Span span) {
      return new Shape.Place(path, name, portPrefix, span);
    }
  }

  /** A protocol attribute of the module that names one method. */
  private record Request(Pragma attribute, String member) {}

  private final Packages packages;
  private final GroundSolver solver;
  private final String moduleName;
  private final Span span;
  private final List<Request> requests = new ArrayList<>();
  private final Set<String> requestsMet = new HashSet<>();
  private boolean packsWherePossible;
  private @Nullable PortSplitter splitter;

  /** Faults are reported against the module called {@code moduleName}, at {@code span}. */
  ShapeReader(Packages packages, GroundSolver solver, String moduleName, Span span) {
    this.packages = packages;
    this.solver = solver;
    this.moduleName = moduleName;
    this.span = span;
  }

  /** Lets the arguments and results of methods take several ports each. */
  void splitWith(PortSplitter portSplitter) {
    splitter = portSplitter;
  }

  /** Reads the interface of a module that has the attributes {@code modulePragmas}. */
  Shape read(Type type, List<Pragma> modulePragmas) {
    Protocol protocol = Protocol.FULL;
    for (Pragma pragma : modulePragmas) {
      if (pragma.values().isEmpty()) {
        protocol = protocol.under(pragma.name());
      } else if (Protocol.isAttribute(pragma.name())) {
        for (String member : NameList.names(pragma)) {
          requests.add(new Request(pragma, member));
        }
      }
    }
    if (!(packages.declarationOf(type) instanceof TypeDecl.Struct && isInterface(type))) {
      throw fault("its result, " + type + ", is not an interface");
    }
    Shape shape = subinterface(type, new Trail("", "", "", protocol, 0), span);
    for (Request request : requests) {
      if (!requestsMet.contains(request.member())) {
        throw ElaborationFault.UNKNOWN_METHOD.error(
            span, request.attribute().name(), request.member());
      }
    }
    return shape;
  }

  /** Reads the interface of an import, in which any member that is in Bits is one method. */
  Shape readImported(Type type) {
    packsWherePossible = true;
    return subinterface(type, new Trail("", "", "", Protocol.FULL, 0), span);
  }

  /** Reads a function as a lone value method that is always ready. */
  Shape.Method readFunction(String name, Type type, List<ParameterDecl> parameters) {
    Trail trail = new Trail(name, name, name, new Protocol(false, false), 0);
    if (Types.result(type).is(PreludeTypes.ACTION_VALUE)) {
      throw ElaborationFault.NOINLINE_IS_ACTION.error(span, name);
    }
    return method(type, "", trail, parameters, List.of(), span);
  }

  /** Whether values of {@code type} are taken apart at a boundary rather than packed. */
  boolean isInterface(Type type) {
    QualifiedName head = type.headName();
    if (BoundaryNames.isVector(type)) {
      return isInterface(type.arguments().get(1));
    }
    if (packsWherePossible && solver.bits(type) != null) {
      return false;
    }
    return type.is(PreludeTypes.PAIR)
        || BoundaryNames.CLOCK.equals(head)
        || BoundaryNames.RESET.equals(head)
        || BoundaryNames.INOUT.equals(head)
        || (packages.declarationOf(type) instanceof TypeDecl.Struct struct && struct.isInterface());
  }

  /** The length of a vector type. */
  int length(Type vector) {
    if (vector.arguments().get(0) instanceof Type.Num length
        && length.value().bitLength() < Integer.SIZE) {
      return length.value().intValue();
    }
    throw fault("the length of " + vector + " is not a usable number");
  }

  /** {@code user} says, for a message, what has this type. */
  Shape.Packed packed(Type type, String user) {
    GroundSolver.BitsInstance bits = solver.bits(type);
    if (bits == null) {
      throw fault(user + " uses the type " + type + ", which is not in Bits");
    }
    return new Shape.Packed(type, bits.width());
  }

  CompileError fault(String reason) {
    return ElaborationFault.NOT_SYNTHESIZABLE.error(span, moduleName, reason);
  }

  private Shape subinterface(Type type, Trail trail, Span declared) {
    QualifiedName head = type.headName();
    if (trail.depth() > DEEPEST_NESTING) {
      throw fault("the interface " + type + " contains itself");
    } else if (BoundaryNames.CLOCK.equals(head)) {
      return new Shape.Clock(trail.place(declared));
    } else if (BoundaryNames.RESET.equals(head)) {
      return new Shape.Reset(trail.place(declared));
    } else if (BoundaryNames.INOUT.equals(head)) {
      String user = "inout `" + trail.path() + "`";
      return new Shape.Inout(trail.place(declared), packed(type.arguments().get(0), user).width());
    }
    List<Shape> members = new ArrayList<>();
    if (packages.declarationOf(type) instanceof TypeDecl.Struct struct) {
      Protocol protocol = trail.protocol().under(struct.pragmas());
      for (FieldDecl field : struct.fields()) {
        members.add(member(struct.schemeOf(field, type), field, trail, protocol));
      }
      return new Shape.Group(type, false, members);
    }
    if (!BoundaryNames.isVector(type)) {
      throw fault(type + " is not an interface");
    }
    int length = length(type);
    for (int i = 0; i < length; i++) {
      String index = Integer.toString(i);
      Trail inner = trail.into(index, index, trail.protocol());
      members.add(subinterface(type.arguments().get(1), inner, declared));
    }
    return new Shape.Group(type, true, members);
  }

  private Shape member(Scheme scheme, FieldDecl field, Trail owner, Protocol inherited) {
    if (!scheme.isMonomorphic()) {
      throw fault("its method `" + field.name() + "` is polymorphic");
    }
    Type type = solver.normalize(scheme.type());
    Protocol protocol = inherited.under(field.pragmas());
    if (isInterface(type)) {
      String prefix = setting(field.pragmas(), "prefix", field.name());
      return subinterface(type, owner.into(field.name(), prefix, protocol), field.span());
    }
    Trail trail = enterMethod(owner, field.name(), protocol);
    return method(
        type, owner.portPrefix(), trail, field.parameters(), field.pragmas(), field.span());
  }

  private Trail enterMethod(Trail owner, String member, Protocol inherited) {
    Protocol protocol = inherited;
    for (Request request : requests) {
      if (request.member().equals(VerilogNames.join(owner.name(), member))) {
        requestsMet.add(request.member());
        protocol = protocol.under(request.attribute().name());
      }
    }
    return owner.into(member, member, protocol);
  }

  private Shape.Method method(
      Type type,
      String enclosingPrefix,
      Trail trail,
      List<ParameterDecl> parameters,
      List<Pragma> pragmas,
      Span declared) {
    String user = "method `" + trail.path() + "`";
    String stem = trail.portPrefix();
    String argumentPrefix = renamed(pragmas, "prefix", enclosingPrefix, stem);
    List<Shape.Packed> arguments = new ArrayList<>();
    List<String> argumentPorts = new ArrayList<>();
    for (Type argument : Types.parameters(type)) {
      argumentPorts.add(VerilogNames.join(argumentPrefix, name(parameters, arguments.size())));
      arguments.add(carried(argument, argumentPorts.get(arguments.size()), user));
    }
    Type returned = Types.result(type);
    MethodSignature.Kind kind = MethodSignature.Kind.VALUE;
    if (returned.is(PreludeTypes.ACTION_VALUE)) {
      returned = returned.arguments().get(0);
      kind =
          returned.is(PreludeTypes.VOID)
              ? MethodSignature.Kind.ACTION
              : MethodSignature.Kind.ACTION_VALUE;
    }
    boolean hasEnable = kind != MethodSignature.Kind.VALUE && trail.protocol().hasEnable();
    Shape.MethodPorts ports =
        new Shape.MethodPorts(
            argumentPorts,
            renamed(pragmas, "result", enclosingPrefix, stem),
            hasEnable ? renamed(pragmas, "enable", enclosingPrefix, "EN_" + stem) : null,
            trail.protocol().hasReady()
                ? renamed(pragmas, "ready", enclosingPrefix, "RDY_" + stem)
                : null);
    Shape.@Nullable Packed result =
        kind == MethodSignature.Kind.ACTION ? null : carried(returned, ports.result(), user);
    return new Shape.Method(
        trail.place(declared),
        kind,
        arguments,
        result,
        ports,
        Pragma.find(pragmas, "not_idempotent") == null);
  }

  private Shape.Packed carried(Type type, String port, String user) {
    Shape.Packed split = splitter == null ? null : splitter.split(type, port, span);
    return split != null ? split : packed(type, user);
  }

  private static String name(List<ParameterDecl> parameters, int index) {
    if (index >= parameters.size()) {
      return Integer.toString(index + 1);
    }
    ParameterDecl parameter = parameters.get(index);
    // The library writes _1, _2 for the arguments that bsc's interfaces leave unnamed.
    boolean isUnnamed = parameter.name().equals("_" + (index + 1));
    return setting(parameter.pragmas(), "port", parameter.name().substring(isUnnamed ? 1 : 0));
  }

  /** A renamed port keeps the prefix of the interface around its method. */
  private static String renamed(
      List<Pragma> pragmas, String attribute, String enclosingPrefix, String usual) {
    return Pragma.find(pragmas, attribute) == null
        ? usual
        : VerilogNames.join(enclosingPrefix, setting(pragmas, attribute, ""));
  }

  /** The value of an attribute, or {@code usual} if it is not given. */
  static String setting(List<Pragma> pragmas, String attribute, String usual) {
    Pragma pragma = Pragma.find(pragmas, attribute);
    String value = pragma == null ? null : pragma.value();
    return value == null ? usual : value;
  }
}
