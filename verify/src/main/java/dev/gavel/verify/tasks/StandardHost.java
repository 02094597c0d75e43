package dev.gavel.verify.tasks;

import dev.gavel.ir.diag.InternalCompilerError;
import dev.gavel.ir.diag.RunFault;
import dev.gavel.ir.source.Span;
import dev.gavel.verify.model.Primitive;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs system tasks as a simulator would under the compiler's own test bench. */
public final class StandardHost implements Host, AutoCloseable {
  /** The length of a cycle, as {@code $time} counts. */
  public static final int PERIOD = 10;

  private final Path directory;
  private final List<String> plusArguments;
  private final OpenFiles files;
  private final RandomNumbers random = new RandomNumbers();

  /**
   * File names are relative to {@code directory}.
   *
   * @param plusArguments what {@code $test$plusargs} finds, without their plus signs
   * @param errors receives what is written to the standard error
   */
  public StandardHost(Path directory, List<String> plusArguments, Consumer<String> errors) {
    this.directory = directory;
    this.plusArguments = plusArguments;
    this.files = new OpenFiles(directory, errors);
  }

  /** The time of a cycle's falling edge, which is when its tasks run. */
  public static long timeOf(long cycle) {
    return cycle * PERIOD + PERIOD / 2;
  }

  /** The name that the test bench gives the instance at {@code path}. */
  public static String scopeOf(List<String> path) {
    return path.isEmpty() ? "main.top" : "main.top." + String.join(".", path);
  }

  @Override
  public BigInteger run(Call call, StringBuilder printed) {
    try {
      return perform(call, printed);
    } catch (IOException e) {
      throw RunFault.TASK_FAILED.error(call.span(), call.task(), String.valueOf(e.getMessage()));
    }
  }

  private BigInteger perform(Call call, StringBuilder printed) throws IOException {
    String task = call.task();
    List<Datum> arguments = call.arguments();
    String scope = scopeOf(call.path());
    if (task.startsWith("$display") || task.startsWith("$write")) {
      printed.append(Formatter.print(task, arguments, scope));
    } else if (task.startsWith("$fdisplay") || task.startsWith("$fwrite")) {
      String bytes = Formatter.bytes(task, arguments.subList(1, arguments.size()), scope);
      files.write(number(call, 0), bytes, printed);
    } else if (task.startsWith("$swrite") || task.startsWith("$sformat")) {
      String bytes = Formatter.bytes(task, arguments, scope);
      return new BigInteger(1, bytes.getBytes(StandardCharsets.ISO_8859_1));
    } else if (!task.startsWith("$dump")) {
      return BigInteger.valueOf(function(call));
    }
    return BigInteger.ZERO;
  }

  private long function(Call call) throws IOException {
    int count = call.arguments().size();
    return switch (call.task()) {
      case "$time", "$stime" -> timeOf(call.cycle());
      case "$random" -> random.next();
      case "$test$plusargs" ->
          plusArguments.stream().anyMatch(given -> given.startsWith(text(call, 0))) ? 1 : 0;
      case "$fopen" ->
          count == 1 ? files.openChannel(text(call, 0)) : files.open(text(call, 0), text(call, 1));
      case "$fgetc" -> files.read(number(call, 0));
      case "$ungetc" -> files.unread(number(call, 0), number(call, 1));
      case "$fclose" -> {
        files.close(number(call, 0));
        yield 0;
      }
      case "$fflush" -> {
        files.flush();
        yield 0;
      }
      default -> throw new InternalCompilerError("no behaviour for the system task " + call.task());
    };
  }

  private static int number(Call call, int index) {
    return call.arguments().get(index).bits().value().intValue();
  }

  private static String text(Call call, int index) {
    return Formatter.decode(Field.characters(call.arguments().get(index).bits()));
  }

  @Override
  public Map<BigInteger, BigInteger> load(Primitive.Memory memory, Span span) {
    return MemoryFile.read(memory, directory, span);
  }

  @Override
  public void close() {
    try {
      files.closeAll();
    } catch (IOException e) {
      throw RunFault.TASK_FAILED.error(Span.NONE, "$fclose", String.valueOf(e.getMessage()));
    }
  }
}
