package dev.gavel.verilog.elaborate;

import dev.gavel.verilog.source.VerilogFile;
import dev.gavel.verilog.source.parse.VerilogParser.AssignmentContext;
import dev.gavel.verilog.source.parse.VerilogParser.ConnectionContext;
import dev.gavel.verilog.source.parse.VerilogParser.DefparamItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ExpressionContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceContext;
import dev.gavel.verilog.source.parse.VerilogParser.InstanceItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ItemContext;
import dev.gavel.verilog.source.parse.VerilogParser.ReferenceContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The {@code defparam}s of one scope. Only those for an instance in that scope take effect. */
public final class Defparams {
  private final Map<String, Map<String, ExpressionContext>> byInstance = new HashMap<>();
  private final List<AssignmentContext> stray = new ArrayList<>();

  public Defparams(List<ItemContext> items) {
    List<AssignmentContext> settings = new ArrayList<>();
    for (ItemContext item : items) {
      if (item instanceof InstanceItemContext instances) {
        instances
            .instance()
            .forEach(
                instance -> byInstance.put(VerilogFile.name(instance.ID()), new LinkedHashMap<>()));
      } else if (item instanceof DefparamItemContext defparam) {
        settings.addAll(defparam.assignment());
      }
    }
    for (AssignmentContext setting : settings) {
      ReferenceContext path = setting.target().reference();
      boolean direct =
          path != null
              && path.inner != null
              && path.inner.inner == null
              && setting.expression() != null;
      Map<String, ExpressionContext> given =
          direct ? byInstance.get(VerilogFile.name(path.ID())) : null;
      if (given == null) {
        stray.add(setting);
      } else {
        given.put(VerilogFile.name(path.inner.ID()), setting.expression());
      }
    }
  }

  /** Those that lead elsewhere. */
  public List<AssignmentContext> stray() {
    return stray;
  }

  /** All that an instance's parameters are set to, keyed by name or else by position from 0. */
  public Map<String, ExpressionContext> overrides(
      InstanceItemContext item, InstanceContext instance) {
    Map<String, ExpressionContext> given = new LinkedHashMap<>();
    for (ConnectionContext connection :
        item.parameters == null ? List.<ConnectionContext>of() : item.parameters.connection()) {
      if (connection.expression() != null) {
        given.put(
            connection.ID() == null
                ? String.valueOf(given.size())
                : VerilogFile.name(connection.ID()),
            connection.expression());
      }
    }
    given.putAll(byInstance.getOrDefault(VerilogFile.name(instance.ID()), Map.of()));
    return given;
  }
}
