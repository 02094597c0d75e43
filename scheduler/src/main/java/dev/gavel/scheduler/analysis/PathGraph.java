package dev.gavel.scheduler.analysis;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.MethodRef;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.Method;
import dev.gavel.ir.rules.MethodSignature;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.ir.rules.Port;
import dev.gavel.ir.rules.RuleModule;
import dev.gavel.scheduler.graph.Digraph;
import dev.gavel.scheduler.model.Arbiter;
import dev.gavel.scheduler.model.Design;
import dev.gavel.scheduler.model.PairSet;
import dev.gavel.scheduler.model.PortAssignment;
import dev.gavel.scheduler.model.Schedule;
import dev.gavel.scheduler.model.Usage;
import dev.gavel.scheduler.model.Use;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What depends combinationally on what: ports, expressions, and the decisions to fire. It is
 * structural, so conditions are ignored. It starts with what the source implies, and grows as
 * scheduling adds logic.
 */
public final class PathGraph {
  /** The node of an expression that only state feeds. */
  private static final int NONE = -1;

  private final Design design;
  private final Digraph graph;
  private final Map<Integer, Supplier<String>> labels = new HashMap<>();
  private final Map<MethodRef, Integer> instancePorts = new HashMap<>();
  private final Map<String, Integer> inputs = new LinkedHashMap<>();
  private final Map<String, Integer> outputs = new LinkedHashMap<>();
  private final Map<String, Integer> readies = new HashMap<>();
  private final Map<Expr, Integer> nodes = new HashMap<>();

  public PathGraph(Design design, Usage usage) {
    this.design = design;
    this.graph = new Digraph(2 * design.size());
    RuleModule module = design.module();
    for (Instance instance : module.instances()) {
      for (ModuleSignature.Path path : InstancePaths.of(instance.signature())) {
        connect(addPort(instance, path.input()), addPort(instance, path.output()));
      }
    }
    for (Instance instance : module.instances()) {
      for (Map.Entry<String, Expr> input : instance.inputs().entrySet()) {
        drive(input.getValue(), port(instance.name(), input.getKey()));
      }
    }
    for (Method method : module.methods()) {
      addMethod(method);
    }
    for (RuleModule.Output output : module.outputs()) {
      drive(output.value(), addOutput(output.port()));
    }
    for (int activity = 0; activity < design.size(); activity++) {
      addActivity(activity, usage);
    }
  }

  public static int canFire(int activity) {
    return 2 * activity;
  }

  public static int willFire(int activity) {
    return 2 * activity + 1;
  }

  public Digraph graph() {
    return graph;
  }

  /** The node of a method's ready signal, whether or not that is a port. */
  public int ready(Method method) {
    return readies.getOrDefault(method.name(), NONE);
  }

  /** The node of one of the module's own input ports. */
  public int input(String port) {
    return inputs.computeIfAbsent(port, name -> addNode("input `" + name + "`"));
  }

  /** Names a node for a message; null for a mere expression. */
  public @Nullable String label(int node) {
    if (node >= 2 * design.size()) {
      Supplier<String> label = labels.get(node);
      return label == null ? null : label.get();
    }
    return (node == canFire(node / 2) ? "the condition of " : "the firing of ")
        + design.activity(node / 2);
  }

  /** Pairs each activity with those whose guard its firing, or an argument of it, reaches. */
  public PairSet reachedGuards() {
    PairSet reached = new PairSet();
    Map<Integer, BitSet> known = new HashMap<>();
    for (int activity = 0; activity < design.size(); activity++) {
      BitSet others = (BitSet) guardsAfter(willFire(activity), known).clone();
      others.clear(activity);
      reached.addAll(activity, others);
    }
    return reached;
  }

  /** The graph has no cycle by now. */
  private BitSet guardsAfter(int node, Map<Integer, BitSet> known) {
    BitSet guards = known.get(node);
    if (guards == null) {
      guards = new BitSet();
      for (int next : graph.successors(node).toArray()) {
        guards.or(guardsAfter(next, known));
        if (next < 2 * design.size() && next == canFire(next / 2)) {
          guards.set(next / 2);
        }
      }
      known.put(node, guards);
    }
    return guards;
  }

  /**
   * The other activities whose firing combinationally reaches something that {@code reader} reads.
   */
  public List<Integer> drivers(int reader, Usage usage) {
    BitSet read = nodesRead(reader, usage);
    List<Integer> drivers = new ArrayList<>();
    for (int activity = 0; activity < design.size() && !read.isEmpty(); activity++) {
      if (activity != reader && graph.reachableFrom(willFire(activity)).intersects(read)) {
        drivers.add(activity);
      }
    }
    return drivers;
  }

  /** The methods that read something which the firing of a rule combinationally reaches. */
  public BitSet methodsDrivenByRules(Usage usage) {
    BitSet firings = new BitSet();
    for (int activity = 0; activity < design.size(); activity++) {
      firings.set(willFire(activity), !design.activity(activity).isMethod());
    }
    BitSet reached = graph.reachableFrom(firings);
    BitSet methods = new BitSet();
    for (int activity = 0;
        activity < design.size() && design.activity(activity).isMethod();
        activity++) {
      methods.set(activity, reached.intersects(nodesRead(activity, usage)));
    }
    return methods;
  }

  private BitSet nodesRead(int reader, Usage usage) {
    BitSet read = new BitSet();
    for (Use use : usage.effects(reader).reads()) {
      int node = node(Objects.requireNonNull(use.value()));
      if (node != NONE) {
        read.set(node);
      }
    }
    return read;
  }

  /** The paths from the module's own inputs to its outputs. */
  public List<ModuleSignature.Path> exported() {
    List<ModuleSignature.Path> paths = new ArrayList<>();
    Map<Integer, String> outputPorts = new HashMap<>();
    outputs.forEach((port, node) -> outputPorts.put(node, port));
    for (Map.Entry<String, Integer> input : inputs.entrySet()) {
      for (int node : PairSet.listOf(graph.reachableFrom(input.getValue()))) {
        String output = outputPorts.get(node);
        if (output != null) {
          paths.add(new ModuleSignature.Path(input.getKey(), output));
        }
      }
    }
    return paths;
  }

  /** Adds the logic by which more urgent activities hold others back. */
  public void addBlocking(Schedule schedule) {
    for (int activity = 0; activity < design.size(); activity++) {
      Method method = design.activity(activity).method();
      for (int blocker : schedule.blockersOf(activity)) {
        connect(willFire(blocker), method == null ? willFire(activity) : ready(method));
      }
    }
  }

  /** Adds the multiplexers in front of ports that several value calls share. */
  public void addSharing(PortAssignment ports) {
    for (List<PortAssignment.Site> sites : ports.shared()) {
      int multiplexer = addNode("a shared port of `" + sites.get(0).use().method() + "`");
      for (PortAssignment.Site site : sites) {
        connect(willFire(site.activity()), multiplexer);
        for (Expr argument : site.use().arguments()) {
          drive(argument, multiplexer);
        }
        MethodRef method = site.use().method();
        for (Port argument : design.callee(method).arguments()) {
          connect(multiplexer, port(method.instance(), argument.name()));
        }
        if (design.callee(method).copies() > 1) {
          connect(multiplexer, node(Objects.requireNonNull(site.use().value())));
        }
      }
    }
  }

  /** Adds an arbiter, whose choice depends on all its members. */
  public void addArbiter(Arbiter arbiter) {
    int choice = addNode("an arbiter");
    for (Arbiter.Member member : arbiter.members()) {
      connect(canFire(member.activity()), choice);
      for (int blocker : member.yieldsToFiring()) {
        connect(willFire(blocker), choice);
      }
      for (int blocker : member.yieldsToReady()) {
        connect(canFire(blocker), choice);
      }
      connect(choice, willFire(member.activity()));
    }
  }

  private void addMethod(Method method) {
    MethodSignature signature = method.signature();
    int ready = addNode("the readiness of method `" + method.name() + "`");
    readies.put(method.name(), ready);
    drive(method.ready(), ready);
    if (signature.ready() != null) {
      outputs.put(signature.ready(), ready);
    }
    if (signature.result() != null && method.result() != null) {
      drive(method.result(), addOutput(signature.result().name()));
    }
    for (int activity : design.activitiesOf(method)) {

      if (signature.enable() != null) {
        connect(input(signature.enable()), willFire(activity));
      } else {
        connect(ready, willFire(activity));
      }
      drive(design.activity(activity).branch(), willFire(activity));
    }
  }

  private void addActivity(int activity, Usage usage) {
    drive(design.activity(activity).guard(), canFire(activity));
    if (!design.activity(activity).isMethod() || design.activity(activity).isValueMethod()) {
      connect(canFire(activity), willFire(activity));
    }
    for (Use use : usage.effects(activity).reads()) {
      if (!use.arguments().isEmpty()) {
        node(Objects.requireNonNull(use.value()));
      }
    }
    for (Use use : usage.effects(activity).actions()) {
      MethodSignature callee = design.callee(use.method());
      String instance = use.method().instance();
      int enable = port(instance, callee.enable());
      connect(willFire(activity), enable);
      drive(use.condition(), enable);
      for (int i = 0; i < use.arguments().size(); i++) {
        int argument = port(instance, callee.arguments().get(i).name());
        drive(use.arguments().get(i), argument);
        // Even a lone caller counts as selecting the argument.
        if (use.arguments().get(i).width() > 0) {
          connect(willFire(activity), argument);
          drive(use.condition(), argument);
        }
      }
    }
  }

  private void drive(Expr value, int target) {
    if (target != NONE) {
      connect(node(value), target);
    }
  }

  private void connect(int from, int to) {
    if (from != NONE && to != NONE) {
      graph.addEdge(from, to);
    }
  }

  private int node(Expr expr) {
    Integer node = nodes.get(expr);
    if (node == null) {
      node =
          switch (expr.op()) {
            case INPUT, ARGUMENT -> input(expr.name());
            case OUTPUT -> port(expr.method().instance(), expr.method().method());
            case READY -> port(expr.method().instance(), design.callee(expr.method()).ready());
            case RESULT -> resultPort(expr.method());
            case CALL -> call(expr);
            default -> join(expr.operands());
          };
      nodes.put(expr, node);
    }
    return node;
  }

  private int call(Expr call) {
    MethodRef method = call.method();
    MethodSignature callee = design.callee(method);
    if (callee.copies() > 1 && !call.operands().isEmpty()) {
      // Calls on different copies are independent, although their ports have one name here.
      int node = addNode("`" + method + "`");
      connect(resultPort(method), node);
      connect(join(call.operands()), node);
      return node;
    }
    for (int i = 0; i < call.operands().size(); i++) {
      drive(call.operand(i), port(method.instance(), callee.arguments().get(i).name()));
    }
    return resultPort(method);
  }

  private int join(List<Expr> operands) {
    int joined = NONE;
    boolean isFresh = false;
    for (Expr operand : operands) {
      int node = node(operand);
      if (joined == NONE) {
        joined = node;
      } else if (node != NONE && node != joined) {
        if (!isFresh) {
          int first = joined;
          joined = graph.addNode();
          isFresh = true;
          connect(first, joined);
        }
        connect(node, joined);
      }
    }
    return joined;
  }

  private int resultPort(MethodRef method) {
    Port result = design.callee(method).result();
    return result == null ? NONE : port(method.instance(), result.name());
  }

  /** Only ports on a path through their instance have nodes. */
  private int port(String instance, @Nullable String name) {
    return name == null ? NONE : instancePorts.getOrDefault(new MethodRef(instance, name), NONE);
  }

  private int addPort(Instance instance, String name) {
    return instancePorts.computeIfAbsent(
        new MethodRef(instance.name(), name),
        port -> addNode(() -> describePort(instance, port.method())));
  }

  private static String describePort(Instance instance, String port) {
    for (MethodSignature method : instance.signature().methods()) {
      String part = null;
      if (port.equals(method.enable())) {
        part = "the enable";
      } else if (port.equals(method.ready())) {
        part = "the readiness";
      } else if (method.result() != null && port.equals(method.result().name())) {
        part = "the result";
      }
      for (Port argument : method.arguments()) {
        part = argument.name().equals(port) ? "an argument" : part;
      }
      if (part != null) {
        return part + " of `" + instance.name() + "." + method.name() + "`";
      }
    }
    return "port `" + port + "` of `" + instance.name() + "`";
  }

  private int addOutput(String port) {
    return outputs.computeIfAbsent(port, name -> addNode("output `" + name + "`"));
  }

  private int addNode(String label) {
    return addNode(() -> label);
  }

  private int addNode(Supplier<String> label) {
    int node = graph.addNode();
    labels.put(node, label);
    return node;
  }
}
