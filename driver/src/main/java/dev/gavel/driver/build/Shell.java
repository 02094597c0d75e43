package dev.gavel.driver.build;

import dev.gavel.driver.store.OutputFiles;
import dev.gavel.driver.store.ScratchFolder;
import dev.gavel.ir.diag.DriverFault;
import dev.gavel.ir.source.Span;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the programs that flags name: the C preprocessor and Verilog filters. */
final class Shell {
  private Shell() {}

  /** Returns the command's standard output. {@code label} names it if it fails. */
  static byte[] run(String label, List<String> command, Path workingDirectory) {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path complaints = scratch.path().resolve("stderr");
      Process process =
          new ProcessBuilder(command)
              .directory(workingDirectory.toFile())
              .redirectError(complaints.toFile())
              .start();
      process.getOutputStream().close();
      byte[] output = process.getInputStream().readAllBytes();
      int status = process.waitFor();
      if (status != 0) {
        String said = new String(Files.readAllBytes(complaints), StandardCharsets.UTF_8).strip();
        throw DriverFault.COMMAND_FAILED.error(
            Span.NONE, label, "exit status " + status + (said.isEmpty() ? "" : "\n" + said));
      }
      return output;
    } catch (IOException e) {
      throw DriverFault.COMMAND_FAILED.error(Span.NONE, label, OutputFiles.reason(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw DriverFault.COMMAND_FAILED.error(Span.NONE, label, "interrupted");
    }
  }
}
