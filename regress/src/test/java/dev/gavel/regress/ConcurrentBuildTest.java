package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes that share a folder, are killed, or run out of room leave nothing wrong. */
class ConcurrentBuildTest {
  private static final int TOPS = 3;

  private Workspace work;
  private Map<String, String> cleanBuild;

  @BeforeEach
  void writeDesign(@TempDir Path folder, @TempDir Path cleanFolder) throws IOException {
    work = new Workspace(folder);
    Workspace clean = new Workspace(cleanFolder);
    for (Workspace place : List.of(work, clean)) {
      Files.createDirectory(place.folder().resolve("out"));
      place.write(
          "Bank.bsv",
          """
          import Vector::*;
          interface Bank; interface Vector#(200, Reg#(Bit#(8))) cells; endinterface
          (* synthesize *)
          module mkBank(Bank);
             let bank <- replicateM(mkReg(0));
             interface cells = bank;
          endmodule
          """);
      for (int i = 0; i < TOPS; i++) {
        place.write(
            "Top" + i + ".bsv",
            "import Bank::*; (* synthesize *) module mkTop%d(); let b <- mkBank; endmodule\n"
                .formatted(i));
      }
    }
    buildAll(clean);
    cleanBuild = verilogIn(clean);
  }

  private static List<String> flags(int top) {
    return List.of("-verilog", "-u", "-bdir", "out", "-vdir", "out", "Top" + top + ".bsv");
  }

  private static void buildAll(Workspace place) {
    for (int i = 0; i < TOPS; i++) {
      place.gavel(flags(i)).succeeded();
    }
  }

  private static Map<String, String> verilogIn(Workspace place) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Path file : new Workspace(place.folder().resolve("out")).files(".v")) {
      texts.put(file.getFileName().toString(), Files.readString(file));
    }
    return texts;
  }

  private Process start(int top) throws IOException {
    return new ProcessBuilder(Workspace.compilerProcess(flags(top)))
        .directory(work.folder().toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  @Test
  void parallelCallsShareOneFolder() throws IOException, InterruptedException {
    List<Process> calls = new ArrayList<>();
    for (int i = 0; i < TOPS; i++) {
      calls.add(start(i));
    }
    for (Process call : calls) {
      assertThat(call.waitFor()).isZero();
    }

    assertThat(verilogIn(work)).isEqualTo(cleanBuild);
    assertThat(work.gavel(flags(0)).log()).doesNotContain("compiling");
  }

  @Test
  void aKillAsTheFirstFileIsWrittenLeavesOnlyWholeFiles() throws IOException, InterruptedException {
    Path out = work.folder().resolve("out");
    try (WatchService watcher = out.getFileSystem().newWatchService()) {
      out.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      Process call = start(0);
      assertThat(watcher.poll(5, TimeUnit.MINUTES)).isNotNull();
      call.destroyForcibly().waitFor();
    }

    assertThat(cleanBuild).containsAllEntriesOf(verilogIn(work));
    buildAll(work);
    assertThat(verilogIn(work)).isEqualTo(cleanBuild);
  }

  /** A limit on the size of files fails a write part-way, as a full disk does. */
  @Test
  void aWriteThatFailsHalfWayIsReportedAndLeavesNothing() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 16; exec \"$@\"", "sh"));
    command.addAll(Workspace.compilerProcess(flags(0)));

    Workspace.Outcome outcome = work.run(command);

    assertThat(outcome.status()).as(outcome.log()).isEqualTo(1);
    assertThat(outcome.log()).contains("cannot write", "mkBank.v");
    assertThat(work.folder().resolve("out")).isEmptyDirectory();
  }
}
