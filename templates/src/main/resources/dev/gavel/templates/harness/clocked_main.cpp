// Drives the clock and reset of a Verilated design, with the timing and plusargs of main.v.
#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <string>

#include "Vmain.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace {

[[noreturn]] void leave() {
  Verilated::runFlushCallbacks();
  Verilated::runExitCallbacks();
  std::fflush(nullptr);
  std::_Exit(0);
}

class Bench {
 public:
  explicit Bench(VerilatedContext& context) : context_(context), design_(&context, "") {
    for (int power = context.timeprecision(); power < context.timeunit(); ++power) {
      ticksPerUnit_ *= 10;
    }
    const std::string waves = context.commandArgsPlusMatch("bscvcd");
    if (!waves.empty()) {
      const auto equals = waves.find('=');
      record(equals == std::string::npos ? "dump.vcd" : waves.substr(equals + 1));
    }
  }

  void drive(uint64_t time, bool clock, bool inReset) {
    context_.time(time * ticksPerUnit_);
    design_.CLK = clock;
    design_.IN_RESET = inReset;
    design_.eval();
#if VM_TRACE
    if (waves_.isOpen()) waves_.dump(context_.time());
#endif
  }

 private:
  void record(const std::string& file) {
#if VM_TRACE
    design_.trace(&waves_, 99);
    waves_.open(file.c_str());
    if (waves_.isOpen()) return;
#endif
    std::fprintf(stderr, "cannot record waves in %s\n", file.c_str());
    std::exit(1);
  }

  VerilatedContext& context_;
  Vmain design_;
  uint64_t ticksPerUnit_ = 1;
#if VM_TRACE
  VerilatedVcdC waves_;
#endif
};

}  // namespace

// Verilator would go on to the end of the time step, running tasks that are ordered after $finish.
void vl_finish(const char*, int, const char*) { leave(); }

int main(int argc, char** argv) {
  VerilatedContext context;
  context.commandArgs(argc, argv);
  context.traceEverOn(*context.commandArgsPlusMatch("bscvcd") != '\0');
  const bool showCycles = *context.commandArgsPlusMatch("bsccycle") != '\0';
  Bench bench(context);
  bench.drive(0, false, true);
  bench.drive(1, true, true);
  bench.drive(2, true, false);
  for (uint64_t cycle = 0;; ++cycle) {
    if (showCycles) std::printf("cycle %" PRIu64 "\n", cycle);
    bench.drive(10 * cycle + 5, false, false);
    bench.drive(10 * cycle + 10, true, false);
  }
}
