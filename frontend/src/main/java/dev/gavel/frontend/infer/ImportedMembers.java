package dev.gavel.frontend.infer;

import dev.gavel.frontend.solve.GroundSolver;
import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.Packages;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.VerilogImport;
import dev.gavel.frontend.types.PreludeTypes;
import dev.gavel.frontend.types.QualifiedName;
import dev.gavel.frontend.types.Type;
import dev.gavel.frontend.types.Types;
import dev.gavel.ir.diag.ElaborationFault;
import dev.gavel.ir.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an {@code import "BVI"} describes each member of its interface, with the ports that
 * the member's type needs. What depends on a type variable is left to elaboration.
 */
final class ImportedMembers {
  private final VerilogImport<?> imported;
  private final Packages packages;
  private final GroundSolver solver;
  private final Map<String, VerilogImport.Method> methods = new LinkedHashMap<>();
  private final Map<String, VerilogImport.Output> outputs = new LinkedHashMap<>();
  private @Nullable String undescribed;

  private ImportedMembers(VerilogImport<?> imported, Packages packages) {
    this.imported = imported;
    this.packages = packages;
    this.solver = new GroundSolver(packages);
    imported.methods().forEach(method -> methods.put(flat(method.name()), method));
    imported.outputs().forEach(output -> outputs.put(flat(output.name()), output));
  }

  static void check(VerilogImport<?> imported, Type interfaceType, Packages packages) {
    ImportedMembers members = new ImportedMembers(imported, packages);
    Type type = Types.zonk(interfaceType);
    if (!(type.head() instanceof Type.Con)) {
      throw ElaborationFault.IMPORT_IS_POLYMORPHIC.error(imported.span(), "its interface");
    }
    members.checkGroup(type, "");
    members.reportLeftovers();
  }

  private void checkGroup(Type type, String prefix) {
    if (!(packages.declarationOf(type) instanceof TypeDecl.Struct struct)) {
      methods.keySet().removeIf(name -> name.startsWith(prefix));
      outputs.keySet().removeIf(name -> name.startsWith(prefix));
      return;
    }
    for (FieldDecl field : struct.fields()) {
      String name = prefix + field.name();
      if (!field.scheme().isMonomorphic()) {
        throw ElaborationFault.IMPORT_IS_POLYMORPHIC.error(imported.span(), "`" + name + "`");
      }
      Type member = struct.schemeOf(field, type).type();
      VerilogImport.Method method = methods.remove(name);
      VerilogImport.Output output = outputs.remove(name);
      if (method != null) {
        checkMethod(method, member);
      } else if (output != null) {
        checkOutput(output, member);
      } else if (describesPartOf(name)) {
        checkGroup(member, name + "_");
      } else if (undescribed == null && !mayHaveNoPorts(member)) {
        undescribed = name;
      }
    }
  }

  private boolean describesPartOf(String group) {
    return methods.keySet().stream().anyMatch(name -> name.startsWith(group + "_"))
        || outputs.keySet().stream().anyMatch(name -> name.startsWith(group + "_"));
  }

  /** Whether this is an interface without members, or a collection that may be empty. */
  private boolean mayHaveNoPorts(Type type) {
    TypeDecl declaration = packages.declarationOf(type);
    return declaration instanceof TypeDecl.Struct struct
        ? struct.isInterface() && struct.fields().isEmpty()
        : declaration instanceof TypeDecl.Primitive && type.arguments().size() == 2;
  }

  private void checkMethod(VerilogImport.Method method, Type type) {
    Span span = method.span();
    List<Type> arguments = Types.parameters(type);
    if (arguments.size() != method.arguments().size()) {
      throw ElaborationFault.IMPORT_ARGUMENT_COUNT.error(
          span, method.name(), arguments.size(), method.arguments().size());
    }
    Type result = Types.result(type);
    boolean acts = result.is(PreludeTypes.ACTION_VALUE);
    result = acts ? result.arguments().get(0) : result;
    for (Type argument : arguments) {
      requireBits(argument, method);
    }
    requireBits(result, method);
    if (acts != (method.enable() != null)) {
      throw (acts ? ElaborationFault.IMPORT_LACKS_ENABLE : ElaborationFault.IMPORT_EXTRA_ENABLE)
          .error(span, method.name());
    }
    boolean hasResult = !(acts && result.is(PreludeTypes.VOID));
    if (hasResult != (method.result() != null)) {
      throw (hasResult
              ? ElaborationFault.IMPORT_LACKS_RESULT
              : ElaborationFault.IMPORT_EXTRA_RESULT)
          .error(span, method.name());
    }
  }

  private void requireBits(Type type, VerilogImport.Method method) {
    if (Types.isGround(type) && solver.bits(solver.normalize(type)) == null) {
      throw ElaborationFault.IMPORT_NOT_BITS.error(method.span(), method.name(), type);
    }
  }

  private static void checkOutput(VerilogImport.Output output, Type type) {
    String wanted =
        switch (output.kind()) {
          case CLOCK -> PreludeCalls.CLOCK;
          case RESET -> PreludeCalls.RESET;
          case INOUT -> PreludeCalls.INOUT;
        };
    if (!QualifiedName.prelude(wanted).equals(type.headName())) {
      throw ElaborationFault.IMPORT_WRONG_OUTPUT.error(output.span(), output.name(), wanted, type);
    }
  }

  private void reportLeftovers() {
    if (!methods.isEmpty()) {
      VerilogImport.Method extra = methods.values().iterator().next();
      throw ElaborationFault.IMPORT_EXTRA_MEMBER.error(extra.span(), extra.name());
    } else if (!outputs.isEmpty()) {
      VerilogImport.Output extra = outputs.values().iterator().next();
      throw ElaborationFault.IMPORT_EXTRA_MEMBER.error(extra.span(), extra.name());
    } else if (undescribed != null) {
      throw ElaborationFault.IMPORT_LACKS_MEMBER.error(
          imported.span(), imported.moduleName(), undescribed);
    }
  }

  private static String flat(String dotted) {
    return dotted.replace('.', '_');
  }
}
