package dev.gavel.scheduler.lower;

import dev.gavel.ir.expr.Expr;
import dev.gavel.ir.expr.Exprs;
import dev.gavel.ir.netlist.Netlist;
import dev.gavel.ir.rules.ConflictTable;
import dev.gavel.ir.rules.Instance;
import dev.gavel.ir.rules.ModuleSignature;
import dev.gavel.scheduler.model.Stages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * A register file that takes several steps in a cycle. A read gives the latest earlier write to its
 * address, or else the stored word. The words stay in a Verilog memory, which has a write port for
 * each stage that writes, and is replicated if five read ports are too few.
 */
final class StagedRegisterFile implements StagePorts.Behaviour<List<StagedRegisterFile.Write>> {
  private static final int READ_PORTS = 5;

  /** One stage's write port. */
  record Write(Expr enable, Expr address, Expr data) {}

  private final StagedInstance staged;
  private final Exprs exprs;
  private final int addressWidth;
  private final int dataWidth;
  private final List<Expr> addresses = new ArrayList<>();
  private final List<String> replicaNames = new ArrayList<>();

  private StagedRegisterFile(StagedInstance staged) {
    this.staged = staged;
    this.exprs = staged.exprs();
    this.addressWidth = staged.instance().signature().method("sub").arguments().get(0).width();
    this.dataWidth = staged.widthOf("D_OUT_1");
  }

  static List<Netlist.Cell> lower(StagedInstance staged) {
    StagedRegisterFile file = new StagedRegisterFile(staged);
    List<Write> writes = StagePorts.unroll(staged, List.of(), file);
    List<Netlist.Cell> cells = new ArrayList<>();
    for (int replica = 0; replica < file.replicaNames.size(); replica++) {
      cells.add(file.cell(replica, writes));
    }
    return cells;
  }

  @Override
  public void show(List<Write> writes, StagePorts stage) {
    for (int copy = 0; copy < READ_PORTS; copy++) {
      if (!stage.isDriven("ADDR", copy)) {
        continue;
      }
      Expr address = stage.input("ADDR", copy, addressWidth);
      Expr word = storedWord(address);
      for (Write write : writes) {
        word =
            exprs.mux(
                exprs.and(write.enable(), exprs.equal(address, write.address())),
                write.data(),
                word);
      }
      stage.drive("D_OUT", copy, word);
    }
  }

  @Override
  public List<Write> advance(List<Write> writes, StagePorts stage) {
    List<Write> more = new ArrayList<>(writes);
    Expr enable = stage.input("WE", 1);
    if (!enable.isFalse()) {
      more.add(
          new Write(enable, stage.input("ADDR_IN", addressWidth), stage.input("D_IN", dataWidth)));
    }
    return more;
  }

  private Expr storedWord(Expr address) {
    if (!addresses.contains(address)) {
      if (addresses.size() % READ_PORTS == 0) {
        replicaNames.add(staged.nets().reserve(staged.instance().name() + "$words"));
      }
      addresses.add(address);
    }
    int port = addresses.indexOf(address);
    Instance replica = replica(port / READ_PORTS, staged.stages().module(), Map.of());
    return exprs.net(
        staged.nets().portName(replica, "D_OUT_" + (port % READ_PORTS + 1)), dataWidth);
  }

  private Netlist.Cell cell(int replica, List<Write> writes) {
    InstancePorts ports = InstancePorts.none();
    ports.inputs().put("WE", packed(writes, Write::enable, 1));
    ports.inputs().put("ADDR_IN", packed(writes, Write::address, addressWidth));
    ports.inputs().put("D_IN", packed(writes, Write::data, dataWidth));
    for (int i = 0; i < READ_PORTS; i++) {
      int port = replica * READ_PORTS + i;
      ports
          .inputs()
          .put(
              "ADDR_" + (i + 1),
              port < addresses.size() ? addresses.get(port) : exprs.zero(addressWidth));
      ports.outputs().put("D_OUT_" + (i + 1), dataWidth);
    }
    Map<String, Expr> parameters = Stages.originalParameters(staged.instance());
    String module = staged.stages().module();
    if (writes.size() > 1) {
      parameters.put("writes", exprs.constant(Integer.SIZE, writes.size()));
      parameters.put(
          "loaded", exprs.constant(Integer.SIZE, parameters.containsKey("file") ? 1 : 0));
      module = "RegFileMulti";
    }
    return ConnectCell.run(replica(replica, module, parameters), ports, staged.nets());
  }

  /** The first write takes the lowest bits. */
  private Expr packed(List<Write> writes, Function<Write, Expr> part, int width) {
    List<Expr> parts = new ArrayList<>();
    for (Write write : writes) {
      parts.add(0, part.apply(write));
    }
    return parts.isEmpty() ? exprs.zero(width) : exprs.concat(parts);
  }

  private Instance replica(int index, String module, Map<String, Expr> parameters) {
    Instance instance = staged.instance();
    List<ModuleSignature.Path> paths = new ArrayList<>();
    for (int port = 1; port <= READ_PORTS; port++) {
      paths.add(new ModuleSignature.Path("ADDR_" + port, "D_OUT_" + port));
    }
    ModuleSignature signature =
        new ModuleSignature(
            module,
            ModuleSignature.Origin.LIBRARY,
            List.of(),
            List.of(),
            instance.signature().clocks(),
            List.of(),
            List.of(),
            ConflictTable.EMPTY,
            paths,
            Set.of(),
            List.of(),
            List.of(),
            Set.of());
    return new Instance(
        replicaNames.get(index),
        instance.span(),
        signature,
        parameters,
        Map.of(),
        instance.clocks(),
        Map.of(),
        instance.comments());
  }
}
