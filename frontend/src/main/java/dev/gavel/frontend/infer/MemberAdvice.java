package dev.gavel.frontend.infer;

import dev.gavel.frontend.symbols.FieldDecl;
import dev.gavel.frontend.symbols.TypeDecl;
import dev.gavel.frontend.syntax.Library;
import dev.gavel.ir.diag.CompileError;
import dev.gavel.ir.diag.Suggestions;
import java.util.List;

/** Says what may have been meant by a field or method that a type does not have. */
final class MemberAdvice {
  private static final int MOST_LISTED = 8;

  private MemberAdvice() {}

  static CompileError addTo(CompileError error, TypeDecl.Struct struct, String written) {
    List<String> members = struct.fields().stream().map(FieldDecl::name).toList();
    String owner = struct.span().isInUserSource() ? "" : struct.name().name();
    if (owner.equals("FIFO") && List.of("notEmpty", "notFull").contains(written)) {
      return error.withNote("a `FIFOF` has it: use `mkFIFOF`, with `import FIFOF :: *;`");
    } else if (owner.equals(Library.EMPTY)) {
      return error.withNote(
          "declare an interface with this method, and name it in the module's header");
    } else if (!Suggestions.near(written, members).isEmpty()) {
      return error.suggesting(written, members);
    }
    return members.isEmpty() || members.size() > MOST_LISTED
        ? error
        : error.withNote("it has `" + String.join("`, `", members) + "`");
  }
}
