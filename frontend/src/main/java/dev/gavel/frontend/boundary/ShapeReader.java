package dev.gavel.frontend.boundary;

import dev.gavel.frontend.eval.Limits;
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
import dev.gavel.ir.diag.Suggestions;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.source.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Flattens a ground interface type into its {@link Shape}, naming ports as attributes ask. */
final class ShapeReader {
  /** An interface that nests more deeply than this is taken to contain itself. */
  private static final int DEEPEST_NESTING = 200;

  /** The way to a group, what its members inherit, and how many of it the vectors around make. */
  private record Route(
      String path, String name, String portPrefix, Protocol protocol, int depth, int copies) {
    Route into(String member, String portPart, Protocol inner) {
      return new Route(
          path.isEmpty() ? member : path + "." + member,
          VerilogNames.join(name, member),
          VerilogNames.join(portPrefix, portPart),
          inner,
          depth + 1,
          copies);
    }

    Route intoElement(int index, int length) {
      Route inner = into(Integer.toString(index), Integer.toString(index), protocol);
      return new Route(
          inner.path, inner.name, inner.portPrefix, protocol, inner.depth, copies * length);
    }

    Shape.Place place(Span span) {
      return new Shape.Place(path, name, portPrefix, span);
    }
  }

  /** A protocol attribute of the module that names one method. */
  private record Request(Pragma attribute, String member) {}

  private final Packages packages;
  private final GroundSolver solver;
  private final Limits limits;
  private final String moduleName;
  private final Span span;
  private final List<Request> requests = new ArrayList<>();
  private final Set<String> requestsMet = new HashSet<>();
  private boolean packsWherePossible;
  private @Nullable PortSplitter splitter;

  /** Faults are reported against the module called {@code moduleName}, at {@code span}. */
  ShapeReader(Packages packages, GroundSolver solver, Limits limits, String moduleName, Span span) {
    this.limits = limits;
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
      throw fault("its result, `" + type + "`, is not an interface");
    }
    Shape shape = subinterface(type, new Route("", "", "", protocol, 0, 1), span);
    for (Request request : requests) {
      if (!requestsMet.contains(request.member())) {
        throw ElaborationFault.UNKNOWN_METHOD
            .error(request.attribute().span(), request.attribute().name(), request.member())
            .withNote(
                Suggestions.insteadOf(
                    request.member(),
                    shape.leaves().stream().map(leaf -> leaf.place().name()).toList()));
      }
    }
    return shape;
  }

  /** Reads the interface of an import, in which any member that is in Bits is one method. */
  Shape readImported(Type type) {
    packsWherePossible = true;
    return subinterface(type, new Route("", "", "", Protocol.FULL, 0, 1), span);
  }

  /** Reads a function as a lone value method that is always ready. */
  Shape.Method readFunction(String name, Type type, List<ParameterDecl> parameters) {
    Route route = new Route(name, name, name, new Protocol(false, false), 0, 1);
    if (Types.result(type).is(PreludeTypes.ACTION_VALUE)) {
      throw ElaborationFault.NOINLINE_IS_ACTION.error(span, name);
    }
    return method(type, "", route, parameters, List.of(), span);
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

  /** The length of a vector type, of which there are so many {@code copies}. */
  int length(Type vector, int copies, Span place) {
    if (!(vector.arguments().get(0) instanceof Type.Num length)) {
      throw fault("the length of `" + vector + "` is not a number", place);
    }
    limits.width(length.value().multiply(BigInteger.valueOf(copies)), "elements", blamed(place));
    return length.value().intValue();
  }

  /** {@code user} says, for a message, what has this type and is declared at {@code place}. */
  Shape.Packed packed(Type type, String user, Span place) {
    Shape.Packed packed = new Packer(solver, limits).packed(type, blamed(place));
    if (packed == null) {
      throw fault(user + " uses the type `" + type + "`, which is not in Bits", place)
          .withNote(cureFor(type));
    }
    return packed;
  }

  private String cureFor(Type unpacked) {
    if (unpacked.is(PreludeTypes.INTEGER)) {
      return "an `Integer` exists only during elaboration; use a sized type such as `UInt#(32)`";
    }
    TypeDecl declared = packages.declarationOf(unpacked);
    return declared != null && declared.span().isInUserSource() && !isInterface(unpacked)
        ? "add `deriving (Bits)` to the typedef of `" + declared.name().name() + "`"
        : "only bits can pass through a port; without `synthesize`, the module is inlined";
  }

  CompileError fault(String reason) {
    return fault(reason, span);
  }

  private CompileError fault(String reason, Span place) {
    CompileError error =
        ElaborationFault.NOT_SYNTHESIZABLE.error(blamed(place), moduleName, reason);
    boolean isApart =
        place.isInUserSource() && span.isInUserSource() && place.line() != span.line();
    return isApart ? error.withNote(span, "`" + moduleName + "` is defined here") : error;
  }

  private Span blamed(Span place) {
    return place.isInUserSource() ? place : span;
  }

  private Shape subinterface(Type type, Route route, Span declared) {
    QualifiedName head = type.headName();
    if (route.depth() > DEEPEST_NESTING) {
      throw fault("the interface `" + type + "` contains itself", declared);
    } else if (BoundaryNames.CLOCK.equals(head)) {
      return new Shape.Clock(route.place(declared));
    } else if (BoundaryNames.RESET.equals(head)) {
      return new Shape.Reset(route.place(declared));
    } else if (BoundaryNames.INOUT.equals(head)) {
      String user = "inout `" + route.path() + "`";
      return new Shape.Inout(
          route.place(declared), packed(type.arguments().get(0), user, declared).width());
    }
    List<Shape> members = new ArrayList<>();
    if (packages.declarationOf(type) instanceof TypeDecl.Struct struct) {
      Protocol protocol = route.protocol().under(struct.pragmas());
      for (FieldDecl field : struct.fields()) {
        members.add(member(struct.schemeOf(field, type), field, route, protocol));
      }
      return new Shape.Group(type, false, members);
    }
    if (!BoundaryNames.isVector(type)) {
      throw fault("`" + type + "` is not an interface", declared);
    }
    int length = length(type, route.copies(), declared);
    for (int i = 0; i < length; i++) {
      members.add(subinterface(type.arguments().get(1), route.intoElement(i, length), declared));
    }
    return new Shape.Group(type, true, members);
  }

  private Shape member(Scheme scheme, FieldDecl field, Route owner, Protocol inherited) {
    if (!scheme.isMonomorphic()) {
      throw fault("its method `" + field.name() + "` is polymorphic", field.span());
    }
    Type type = solver.normalize(scheme.type());
    Protocol protocol = inherited.under(field.pragmas());
    if (isInterface(type)) {
      String prefix = setting(field.pragmas(), "prefix", field.name());
      return subinterface(type, owner.into(field.name(), prefix, protocol), field.span());
    }
    Route route = enterMethod(owner, field.name(), protocol);
    return method(
        type, owner.portPrefix(), route, field.parameters(), field.pragmas(), field.span());
  }

  private Route enterMethod(Route owner, String member, Protocol inherited) {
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
      Route route,
      List<ParameterDecl> parameters,
      List<Pragma> pragmas,
      Span declared) {
    String user = "method `" + route.path() + "`";
    String stem = route.portPrefix();
    String argumentPrefix = renamed(pragmas, "prefix", enclosingPrefix, stem);
    List<Shape.Packed> arguments = new ArrayList<>();
    List<String> argumentPorts = new ArrayList<>();
    for (Type argument : Types.parameters(type)) {
      argumentPorts.add(VerilogNames.join(argumentPrefix, name(parameters, arguments.size())));
      arguments.add(carried(argument, argumentPorts.get(arguments.size()), user, declared));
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
    boolean hasEnable = kind != MethodSignature.Kind.VALUE && route.protocol().hasEnable();
    Shape.MethodPorts ports =
        new Shape.MethodPorts(
            argumentPorts,
            renamed(pragmas, "result", enclosingPrefix, stem),
            hasEnable ? renamed(pragmas, "enable", enclosingPrefix, "EN_" + stem) : null,
            route.protocol().hasReady()
                ? renamed(pragmas, "ready", enclosingPrefix, "RDY_" + stem)
                : null);
    Shape.@Nullable Packed result =
        kind == MethodSignature.Kind.ACTION
            ? null
            : carried(returned, ports.result(), user, declared);
    return new Shape.Method(
        route.place(declared),
        kind,
        arguments,
        result,
        ports,
        Pragma.find(pragmas, "not_idempotent") == null);
  }

  private Shape.Packed carried(Type type, String port, String user, Span declared) {
    Shape.Packed split = splitter == null ? null : splitter.split(type, port, span);
    if (split != null) {
      limits.width(BigInteger.valueOf(split.width()), "bits", blamed(declared));
    }
    return split != null ? split : packed(type, user, declared);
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
