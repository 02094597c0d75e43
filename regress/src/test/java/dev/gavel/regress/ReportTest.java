package dev.gavel.regress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page that {@code --report} writes, as headless Chromium shows it to someone who clicks. */
class ReportTest {
  private static final String DESIGN =
      """
      import FIFO::*;
      interface Till;
         method Action load(UInt#(8) cash);
         method UInt#(8) total;
      endinterface
      (* synthesize, arbitrate = "tea, coffee" *)
      module mkTill(Till);
         Reg#(UInt#(8)) sum <- mkReg(0);
         Reg#(UInt#(8)) orders <- mkReg(0);
         FIFO#(UInt#(8)) coins <- mkFIFO;
         Bool busy = orders > 3 && orders != 9;
         (* descending_urgency = "refund, take" *)
         rule take (busy);
            // </script><img src=x onerror="document.title='broken'"> é
            sum <= sum + coins.first;
            coins.deq;
         endrule
         rule refund (sum > 100);
            sum <= sum - 1;
         endrule
         (* shares = 3 *)
         rule tea; orders <= orders + 1; endrule
         rule coffee; orders <= orders + 2; endrule
         method Action load(UInt#(8) cash) = coins.enq(cash);
         method total = sum;
      endmodule
      """;

  /** Uses the page, and leaves one line for each thing that it sees. */
  private static final String VISIT =
      """
      <script>
      const seen = [];
      const all = (query) => [...document.querySelectorAll(query)];
      const see = (label, query) => seen.push(label + ": " + all(query).map((node) => node.textContent.trim()).join(" | "));
      const click = (query) => all(query)[0].dispatchEvent(new MouseEvent("click", { bubbles: true }));
      see("summary", "#summary");
      see("nodes", ".node .name");
      click('[data-key="rule take"]');
      seen.push("address: " + location.hash);
      seen.push("arcs: " + all(".edge.conflict.chosen").length + " " + all(".edge.arbiter").length);
      see("guard", "#guard li");
      click("#guard .term");
      see("opened", "#guard .definition");
      see("blocker", '[data-section="Blocked by"] summary');
      see("why", '[data-section="Blocked by"] p');
      see("marked", "#source .marked .number");
      see("comment", "#source > div:nth-child(2) span:last-child");
      click('[data-section="Blocked by"] .link');
      see("followed", "h2");
      click('[data-key="rule coffee"]');
      see("arbiter", "#arbiter li");
      all("#filter")[0].value = "EE";
      all("#filter")[0].dispatchEvent(new Event("input"));
      see("filtered", ".node .name");
      all("#filter")[0].value = "";
      click("#show-methods");
      click('[data-key="load load"]');
      see("cell", "td.chosen, h2");
      seen.push("injected: " + all("img").length + " " + document.title);
      document.documentElement.replaceChildren(["", ...seen, ""].join("\\n"));
      </script>
      """;

  private Workspace work;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    work = new Workspace(folder);
    work.write("Till.bsv", DESIGN);
    work.gavel("-verilog", "--report", "Till.bsv").succeeded();
  }

  @Test
  void thePageExplainsTheSchedule() throws Exception {
    work.write("visit.html", work.read("mkTill.html").replace("</body>", VISIT + "</body>"));

    assertThat(browse("visit.html").lines())
        .contains(
            "summary: 4 rules · 2 methods · 2 conflicts · 1 arbiter",
            "nodes: load | total | take | refund | tea | coffee",
            "address: #rule=take",
            "arcs: 1 1",
            "guard: busy",
            "opened: busy = (3 &lt; orders) &amp;&amp; (orders != 9)",
            "blocker: refund · urgency is declared",
            "why: sum._write in take cannot precede sum._read in refund. | sum._write in refund cannot precede sum._read in take.",
            "comment: // &lt;/script&gt;&lt;img src=x onerror=\"document.title='broken'\"&gt; é",
            "followed: rule refund",
            "arbiter: tea · 3 shares | coffee · 1 share",
            "filtered: coffee",
            "cell: C | load cannot be called in one cycle with itself",
            "injected: 0 Schedule of mkTill")
        .anyMatch(line -> line.matches("marked: .*15"));
  }

  @Test
  void thePageStandsAloneAndNeverGoesStale() throws IOException {
    String page = work.read("mkTill.html");
    assertThat(page).contains("default-src 'none'").doesNotContain("href=", "<img", "@import");

    work.write("Till.bsv", DESIGN.replace("coins.deq;", "coins.deq; sum <= 0;"));
    assertThat(work.gavel("-verilog", "--report", "Till.bsv").log()).contains("G0004");
    assertThat(work.files(".html")).isEmpty();
  }

  @Test
  void theExampleOfTheGuideCompilesQuietly() throws IOException {
    work.copyFrom(Workspace.PROJECT.resolve("examples/scheduling"));

    assertThat(work.gavel("-verilog", "--report", "Dma.bsv").succeeded().log())
        .doesNotContain("warning");
    assertThat(work.read("mkDma.html")).contains("\"policy\":\"round-robin\"");
  }

  /** The document after its scripts have run. {@code CHROMIUM} names another browser. */
  private String browse(String page) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + work.folder().resolve("profile"),
                "--dump-dom"));
    // Chromium refuses to start as root with its sandbox.
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(work.folder().resolve(page).toUri().toString());
    return work.run(command).succeeded().log();
  }
}
