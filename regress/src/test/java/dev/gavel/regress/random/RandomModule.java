package dev.gavel.regress.random;

import dev.gavel.regress.random.Element.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Makes one random module, and the children that it instantiates. */
final class RandomModule {
  private static final int DEEPEST_CHILD = 2;

  /** A shift register with feedback, which keeps guards and data changing. */
  private static final String NOISE_RULE =
      "   rule stir; noise <= {noise[8:0], noise[15:9] ^ noise[13:7] ^ 7'h2b}; endrule\n";

  private final Dice dice;
  private final Set<Extension> extensions;
  private final String name;
  private final int depth;
  private final boolean isSynthesized;
  private final boolean hasMethods;

  /** The synthesized module that holds this one, whose name starts all that it prints. */
  private final String owner;

  private final List<Piece> children = new ArrayList<>();
  private final List<Element> elements = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final List<Piece> counters = new ArrayList<>();
  private final List<Piece> prototypes = new ArrayList<>();
  private final List<Piece> methods = new ArrayList<>();

  /** The calls of its methods, with {@code %s} for the instance, in the order of their levels. */
  private final List<Call> exported = new ArrayList<>();

  private final Piece text;

  RandomModule(Dice dice, Set<Extension> extensions, String name) {
    this(dice, extensions, name, name, 0);
  }

  private RandomModule(Dice dice, Set<Extension> extensions, String name, String owner, int depth) {
    this.dice = dice;
    this.extensions = extensions;
    this.name = name;
    this.owner = owner;
    this.depth = depth;
    isSynthesized = name.equals(owner);
    hasMethods = depth > 0 || dice.percent(15);
    instantiate();
    text = write();
  }

  /** The module, after all that it needs. */
  Piece text() {
    return text;
  }

  private void instantiate() {
    Elements maker = new Elements(dice);
    boolean composes =
        extensions.contains(Extension.COMPOSE) || extensions.contains(Extension.SUPERSCALAR);
    elements.add(maker.register("s0"));
    for (int count = dice.between(1, depth == 0 ? 4 : 2); count > 0; count--) {
      elements.add(maker.any("s" + elements.size(), composes ? 8 : 25));
    }
    if (extensions.contains(Extension.MERGED_CALLS)) {
      elements.add(maker.registerFile("s" + elements.size()));
    }
    boolean binds = extensions.contains(Extension.BINDING);
    if (binds || extensions.contains(Extension.PIPELINED_UNITS)) {
      boolean isMemory = dice.percent(65);
      int latency = dice.pick(List.of(1, 1, 2, 3));
      for (int count = binds ? dice.between(1, 2) : 1; count > 0; count--) {
        units.add("u" + units.size());
        elements.add(maker.pipelinedUnit(units.get(units.size() - 1), isMemory, latency));
      }
    }
    if (depth < DEEPEST_CHILD && dice.percent(depth == 0 && !composes ? 40 : 15)) {
      elements.add(child("s" + elements.size()));
    }
  }

  private Element child(String instance) {
    String module = name + "Child";
    Set<Extension> inherited = dice.percent(50) ? extensions : Set.of();
    RandomModule child =
        new RandomModule(dice, inherited, module, dice.percent(60) ? module : owner, depth + 1);
    children.add(child.text.optional());
    List<List<Call>> stages = new ArrayList<>();
    for (Call method : child.exported) {
      String claim = method.claim() == null ? null : instance;
      String template = method.template().formatted(instance);
      Call call = new Call(template, method.arguments(), method.result(), claim, method.usesLeft());
      stages.add(List.of(call, call));
    }
    return new Element(Piece.of("   let " + instance + " <- " + module + ";\n").optional(), stages);
  }

  private Piece write() {
    int ruleCount = depth == 0 ? dice.between(3, 6) : dice.between(2, 3);
    List<Boolean> isMethod = new ArrayList<>();
    for (int i = 0; i < ruleCount + (hasMethods ? 3 : 0); i++) {
      isMethod.add(i >= ruleCount);
    }
    isMethod = dice.shuffled(isMethod);
    Attributes attributes = new Attributes(dice, extensions);
    List<String> ruleNames = new ArrayList<>();
    List<Piece> rules = new ArrayList<>();
    List<List<Call>> callsByLevel = assignStages(isMethod.size());
    for (int level = 0; level < isMethod.size(); level++) {
      List<Call> calls = callsByLevel.get(level);
      String activity = (isMethod.get(level) ? "m" : "r") + level;
      Values values =
          new Values(dice, calls.stream().filter(call -> call.claim() == null).toList());
      Bodies bodies = new Bodies(dice, calls, owner + " " + activity);
      if (isMethod.get(level)) {
        addMethod(activity, values, bodies);
      } else {
        ruleNames.add(activity);
        Piece guard = bodies.guard(values);
        rules.add(
            Piece.of(
                    "@   rule " + activity + "@;\n@   endrule\n",
                    attributes.ofRule(),
                    guard,
                    bodies.body(values))
                .optional());
      }
    }
    String face = hasMethods ? name.substring("mk".length()) : "Empty";
    List<Piece> members = new ArrayList<>();
    members.add(
        Piece.of("   Reg#(Bit#(16)) noise <- mkReg(" + dice.bits(Values.NOISE_WIDTH) + ");\n")
            .optional());
    elements.forEach(element -> members.add(element.declaration()));
    members.addAll(counters);
    if (dice.percent(12)) {
      rules.add(manyWriters());
    }
    members.addAll(dice.shuffled(rules));
    members.add(Piece.of(NOISE_RULE).optional());
    members.addAll(methods);
    return Piece.of(
        "@@"
            + (isSynthesized ? "(* synthesize *)\n" : "")
            + "@module "
            + name
            + "("
            + face
            + ");\n@endmodule\n\n",
        Piece.joined("", children),
        !hasMethods
            ? Piece.of("")
            : Piece.of("interface " + face + ";\n@endinterface\n\n", Piece.joined("", prototypes)),
        attributes.ofModule(ruleNames, units),
        Piece.joined("", members));
  }

  /**
   * Enough writers of one register, exclusive or not, for the back end to join them another way.
   */
  private Piece manyWriters() {
    boolean isChain = extensions.contains(Extension.FORWARD_WRITES) && dice.percent(30);
    int count = isChain ? dice.between(60, 70) : dice.between(4, 8);
    String guard =
        isChain || dice.percent(40) ? "noise[mod(i, 16)] == 1" : "noise[2:0] == fromInteger(i)";
    String value = dice.pick("shared + ", "shared ^ ", "truncate(noise) - ", "");
    return Piece.of(
            """
               Reg#(Bit#(8)) shared <- mkReg(1);
               for (Integer i = 0; i < %d; i = i + 1)
                  rule writer (%s); shared <= %sfromInteger(i + 1); endrule
            """
                .formatted(count, guard, value))
        .optional();
  }

  /** Lists what each level may call. A higher level never has an earlier stage of an element. */
  private List<List<Call>> assignStages(int levels) {
    List<List<Call>> calls = new ArrayList<>();
    for (int level = 0; level < levels; level++) {
      calls.add(new ArrayList<>(List.of(Call.value(Type.bit(Values.NOISE_WIDTH), "noise"))));
    }
    for (Element element : elements) {
      List<Integer> stages = new ArrayList<>();
      for (int level = 0; level < levels; level++) {
        int count = element.stages().size();
        stages.add(level < count ? level : dice.below(count));
      }
      stages.sort(null);
      for (int level = 0; level < levels; level++) {
        calls.get(level).addAll(element.stages().get(stages.get(level)));
      }
    }
    return calls;
  }

  private void addMethod(String method, Values values, Bodies bodies) {
    Type argument = Type.any(dice);
    Type result = Type.any(dice);
    boolean acts = dice.percent(70);
    boolean gives = !acts || dice.percent(40);
    boolean takes = dice.percent(acts ? 70 : 30);
    String returned = !acts ? result.toString() : gives ? "ActionValue#(" + result + ")" : "Action";
    String head =
        "   method " + returned + " " + method + (takes ? "(" + argument + " given)" : "");
    Values inside = takes ? values.with(argument, "given") : values;
    Piece guard = bodies.guard(values);
    Piece body = acts ? bodies.body(inside) : Piece.of("");
    if (body.text().contains("$display")) {
      // As with bsc, two calls in a cycle would print once, unless the method conflicts with
      // itself.
      counters.add(Piece.of("   Reg#(Bit#(2)) " + method + "calls <- mkReg(0);\n").optional());
      body =
          Piece.of("      %scalls <= %scalls + 1;\n@".formatted(method, method), body).optional();
    }
    prototypes.add(Piece.of(head + ";\n").optional());
    methods.add(
        Piece.of(
                head + "@;\n@@   endmethod\n",
                guard.parts().isEmpty()
                    ? guard
                    : Piece.of(" if@", new Piece(guard.template(), guard.parts(), "", null))
                        .optional(),
                body,
                gives ? Piece.of("      return @;\n", inside.of(result, 2)) : Piece.of(""))
            .optional());
    String template = "%s." + method + (takes ? "(@)" : "");
    Type[] arguments = takes ? new Type[] {argument} : new Type[0];
    if (!acts) {
      Call call = Call.value(result, template, arguments);
      exported.add(takes && isSynthesized ? call.limitedTo(1) : call);
    } else {
      exported.add(
          gives
              ? Call.actionValue(result, method, template, arguments)
              : Call.action(method, template, arguments));
    }
  }
}
