package dev.gavel.scheduler.report;

import dev.gavel.scheduler.model.Analysis;
import dev.gavel.scheduler.model.Conflicts;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.Obstacle;
import dev.gavel.scheduler.model.Plan;
import java.util.LinkedHashMap;
import java.util.Map;

/** Draws a schedule for Graphviz. Methods are boxes, and rules are ellipses. */
public final class ScheduleGraphs {
  private static final String CHOSEN = "style=bold, color=blue";

  private final Plan plan;
  private final Design design;
  private final Conflicts conflicts;
  private final StringBuilder text = new StringBuilder();

  /** Whether each activity has two nodes: deciding whether it fires, and executing it. */
  private final boolean hasEvents;

  private ScheduleGraphs(Plan plan, boolean hasEvents) {
    this.plan = plan;
    this.design = plan.design();
    this.conflicts = plan.analysis().conflicts();
    this.hasEvents = hasEvents;
    text.append("digraph ").append(quoted(design.module().name())).append(" {\n");
    for (int activity = 0; activity < design.size(); activity++) {
      String shape = design.activity(activity).isMethod() ? "shape=box" : "shape=ellipse";
      line(execute(activity), shape);
      if (hasEvents) {
        line(decide(activity), shape + ", style=filled, fillcolor=lightgrey");
        edge(decide(activity), execute(activity), "");
      }
    }
  }

  /** The text of each graph, by the name that ends its file's. */
  public static Map<String, String> of(Plan plan) {
    Map<String, String> graphs = new LinkedHashMap<>();
    graphs.put("conflict", new ScheduleGraphs(plan, false).addConflicts().finish());
    graphs.put("exec", new ScheduleGraphs(plan, false).addOrderings("").finish());
    graphs.put("urgency", new ScheduleGraphs(plan, false).addUrgency().finish());
    graphs.put("combined", new ScheduleGraphs(plan, true).addOrderings("").addUrgency().finish());
    graphs.put(
        "combined_full",
        new ScheduleGraphs(plan, true).addOrderings("").addUrgency().addChoices().finish());
    return graphs;
  }

  /** Shows a cut in a cycle as the ordering that it was. */
  private ScheduleGraphs addConflicts() {
    for (int one = 0; one < design.size(); one++) {
      for (int other : conflicts.rivals(one)) {
        if (isCut(one, other)) {
          edge(execute(one), execute(other), "style=dashed");
        } else if (one < other && !isCut(other, one)) {
          edge(execute(one), execute(other), "style=bold, dir=none");
        }
      }
    }
    return addOrderings("style=dashed");
  }

  private boolean isCut(int earlier, int later) {
    return Obstacle.Imposed.CYCLE.equals(conflicts.obstacle(earlier, later));
  }

  private ScheduleGraphs addOrderings(String style) {
    for (int later = 0; later < design.size(); later++) {
      for (int earlier : conflicts.predecessors(later)) {
        edge(execute(earlier), execute(later), style);
      }
    }
    return this;
  }

  private ScheduleGraphs addUrgency() {
    Analysis analysis = plan.analysis();
    for (int first = 0; first < design.size(); first++) {
      for (int second : analysis.reachesGuard().after(first)) {
        edge(execute(first), decide(second), "");
      }
      for (int second : analysis.directives().moreUrgent().after(first)) {
        if (conflicts.conflict(first, second)) {
          edge(decide(first), decide(second), "");
        }
      }
    }
    return this;
  }

  private ScheduleGraphs addChoices() {
    for (int blocked = 0; blocked < design.size(); blocked++) {
      for (int blocker : plan.schedule().blockersOf(blocked)) {
        if (!plan.analysis().isUrgencyForced(blocker, blocked)) {
          edge(decide(blocker), decide(blocked), CHOSEN);
        }
      }
    }
    return this;
  }

  private String decide(int activity) {
    return quoted((hasEvents ? "Sched " : "") + design.activity(activity).signalName());
  }

  private String execute(int activity) {
    return quoted((hasEvents ? "Exec " : "") + design.activity(activity).signalName());
  }

  private void edge(String from, String to, String style) {
    line(from + " -> " + to, style);
  }

  private void line(String subject, String style) {
    text.append("  ").append(subject).append(style.isEmpty() ? ";\n" : " [" + style + "];\n");
  }

  private String finish() {
    return text.append("}\n").toString();
  }

  private static String quoted(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
