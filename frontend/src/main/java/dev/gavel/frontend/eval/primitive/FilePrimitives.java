package dev.gavel.frontend.eval.primitive;

import dev.gavel.frontend.eval.Evaluator;
import dev.gavel.frontend.eval.Limits;
import dev.gavel.frontend.eval.PrimitiveCall;
import dev.gavel.frontend.eval.Primitives;
import dev.gavel.frontend.eval.Scalar;
import dev.gavel.frontend.eval.StructValue;
import dev.gavel.frontend.eval.Thunk;
import dev.gavel.frontend.eval.Value;
import dev.gavel.ir.diag.EvaluationFault;
import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Primitives that read and write files during elaboration, each as a step of a module. */
final class FilePrimitives implements Primitives {
  private final List<FileHandle> opened = new ArrayList<>();

  @Override
  public @Nullable Value call(PrimitiveCall call) {
    if (!call.name().startsWith("primFile")) {
      return null;
    }
    Span site = call.site();
    return call.evaluator().host().moduleEffect(() -> perform(call, site));
  }

  void closeAll() {
    for (FileHandle file : opened) {
      try {
        file.close();
      } catch (IOException failure) {
        throw file.fault("close", failure, file.openedAt());
      }
    }
  }

  private Thunk perform(PrimitiveCall call, Span site) {
    Evaluator evaluator = call.evaluator();
    if (call.name().equals("primFileOpen")) {
      String name = evaluator.string(call.argument(0));
      String mode = evaluator.string(call.argument(1));
      FileHandle file = FileHandle.open(evaluator.options().fileDirectory(), name, mode, site);
      opened.add(file);
      return file;
    }
    Value handle = call.force(0);
    if (!(handle instanceof FileHandle file)) {
      evaluator.requireUndefined(handle, "Handle");
      throw EvaluationFault.UNDEFINED_SCALAR.error(site, "Handle");
    }
    try {
      return operate(call, file);
    } catch (IOException failure) {
      throw file.fault("use", failure, site);
    }
  }

  private static Thunk operate(PrimitiveCall call, FileHandle file) throws IOException {
    Evaluator evaluator = call.evaluator();
    switch (call.name()) {
      case "primFileReadChar" -> {
        return new Scalar.OfInteger(file.readChar());
      }
      case "primFileReadLine" -> {
        Limits limits = evaluator.options().limits();
        String line = file.readLine(limits.width());
        limits.width(BigInteger.valueOf(line.length()), "characters or more", evaluator.site());
        return new Scalar.OfString(line);
      }
      case "primFileQuery" -> {
        return evaluator.bool(file.query(evaluator.string(call.argument(1))));
      }
      case "primFileGetBuffering" -> {
        return file.buffering(call.argument(1));
      }
      case "primFileSetBuffering" -> file.setBuffering(call.argument(1));
      case "primFileWrite" -> file.write(evaluator.string(call.argument(1)));
      case "primFileFlush" -> file.flush();
      case "primFileClose" -> file.close();
      default -> throw new InternalCompilerError("no file operation " + call.name());
    }
    return StructValue.UNIT;
  }
}
