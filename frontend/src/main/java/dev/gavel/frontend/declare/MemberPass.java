package dev.gavel.frontend.declare;

import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Declaration;
import dev.gavel.frontend.types.Scheme;
import java.util.ArrayList;
import java.util.List;

/**
 * Simplifies the provisos of the members of structs and interfaces, now that the instances are
 * known.
 */
final class MemberPass {
  private MemberPass() {}

  static void run(PackageState state) {
    for (Declaration.OfType declaration : state.declarations(Declaration.OfType.class)) {
      TypeDecl declared = state.declared(declaration);
      if (declared instanceof TypeDecl.Struct struct) {
        declared =
            new TypeDecl.Struct(
                struct.name(),
                struct.parameters(),
                reduce(struct.fields(), state),
                struct.isInterface(),
                struct.pragmas(),
                struct.span());
      }
      state.own().types().put(declaration.name().text(), declared);
    }
  }

  private static List<FieldDecl> reduce(List<FieldDecl> fields, PackageState state) {
    List<FieldDecl> reduced = new ArrayList<>();
    for (FieldDecl field : fields) {
      Scheme scheme =
          field.scheme().provisos().isEmpty()
              ? field.scheme()
              : state.newSolver().reduceTopLevel(field.scheme()).scheme();
      reduced.add(
          new FieldDecl(
              field.name(),
              field.index(),
              scheme,
              field.parameters(),
              field.pragmas(),
              field.span()));
    }
    return reduced;
  }
}
