package dev.gavel.driver.console;

import dev.gavel.driver.build.BuildListener;
import dev.gavel.ir.diag.Diagnostic;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;

/** Keeps a line at the foot of a terminal that says how far a long build has come. */
public final class ProgressLine implements BuildListener, AutoCloseable {
  private static final Duration TICK = Duration.ofSeconds(1);

  /** Short enough never to wrap, since a wrapped line cannot be erased. */
  private static final int LONGEST_NAME = 30;

  private static final String ERASE = "\r\033[K";

  private final BuildListener messages;
  private final PrintWriter terminal;
  private final Timer timer = new Timer("gavel progress", true);
  private String status = "reading sources";
  private int seconds;
  private boolean isClosed;

  ProgressLine(BuildListener messages, PrintWriter terminal) {
    this.messages = messages;
    this.terminal = terminal;
  }

  /** Passes messages on. The line first appears after a second, so a short build shows none. */
  public static ProgressLine start(BuildListener messages, PrintWriter terminal) {
    ProgressLine line = new ProgressLine(messages, terminal);
    TimerTask tick =
        new TimerTask() {
          @Override
          public void run() {
            line.tick();
          }
        };
    line.timer.scheduleAtFixedRate(tick, TICK.toMillis(), TICK.toMillis());
    return line;
  }

  synchronized void tick() {
    around(() -> seconds++);
  }

  @Override
  public void reached(String packageName, int done, int total) {
    String name = packageName.substring(0, Math.min(packageName.length(), LONGEST_NAME));
    around(() -> status = "[" + (done + 1) + "/" + total + "] " + name);
  }

  @Override
  public void diagnostic(Diagnostic diagnostic) {
    around(() -> messages.diagnostic(diagnostic));
  }

  @Override
  public void progress(String line) {
    around(() -> messages.progress(line));
  }

  @Override
  public void output(String text) {
    around(() -> messages.output(text));
  }

  @Override
  public void close() {
    timer.cancel();
    around(() -> isClosed = true);
  }

  /** Takes the line away while something is printed or changed. */
  private synchronized void around(Runnable change) {
    if (isShown()) {
      terminal.print(ERASE);
      terminal.flush();
    }
    change.run();
    if (isShown()) {
      terminal.print(status + ", " + seconds + " s");
      terminal.flush();
    }
  }

  private boolean isShown() {
    return seconds > 0 && !isClosed;
  }
}
