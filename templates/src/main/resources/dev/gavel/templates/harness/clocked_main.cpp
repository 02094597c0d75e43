// Drives the clock and reset of a Verilated design, with the timing and plusargs of main.v. It also
// takes the flags of a Bluesim executable.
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

const char* const kDefaultWaves = "dump.vcd";
const char* const kUsage =
    "  -m N        stop after N cycles, of which the first is in reset\n"
    "  -V [FILE]   record waves, by default in dump.vcd (also +bscvcd[=FILE])\n"
    "  +bsccycle   print the number of each cycle\n"
    "  +ARGUMENT   a plusarg for the design\n"
    "  -h, -v      print this help, or the version\n";

[[noreturn]] void leave(int status) {
  Verilated::runFlushCallbacks();
  Verilated::runExitCallbacks();
  std::exit(status);
}

[[noreturn]] void refuse(const std::string& problem) {
  std::fprintf(stderr, "error: %s\nThe simulation takes:\n%s", problem.c_str(), kUsage);
  std::exit(2);
}

struct Settings {
  uint64_t cycles = UINT64_MAX;
  std::string waves;
  bool showCycles = false;

  Settings(int argc, char** argv) {
    for (int i = 1; i < argc; ++i) {
      const std::string word = argv[i];
      const std::string next = i + 1 < argc ? argv[i + 1] : "";
      if (word == "-m") {
        if (next.empty() || next.find_first_not_of("0123456789") != std::string::npos) {
          refuse("-m needs a number of cycles");
        }
        cycles = std::strtoull(argv[++i], nullptr, 10);
      } else if (word == "-V") {
        const bool named = !next.empty() && next[0] != '-' && next[0] != '+';
        waves = named ? argv[++i] : kDefaultWaves;
      } else if (word == "+bscvcd" || word.rfind("+bscvcd=", 0) == 0) {
        waves = word == "+bscvcd" ? kDefaultWaves : word.substr(word.find('=') + 1);
      } else if (word == "+bsccycle") {
        showCycles = true;
      } else if (word == "-h") {
        std::fputs(kUsage, stdout);
        std::exit(0);
      } else if (word == "-v") {
        std::printf("Built by Gavel with Verilator %s\n", Verilated::productVersion());
        std::exit(0);
      } else if (word == "-c" || word == "-f") {
        refuse(word + " runs Bluesim commands, which this simulation does not have");
      } else if (word[0] != '+') {
        refuse("unknown argument " + word);
      }
    }
  }
};

class Bench {
 public:
  Bench(VerilatedContext& context, const std::string& waves)
      : context_(context), design_(&context, "") {
    for (int power = context.timeprecision(); power < context.timeunit(); ++power) {
      ticksPerUnit_ *= 10;
    }
    if (!waves.empty()) record(waves);
  }

  void drive(uint64_t time, bool clock, bool inReset) {
    const uint64_t ticks = time * ticksPerUnit_;
    // The design may have oscillators of its own.
    while (time > 0 && design_.eventsPending() && design_.nextTimeSlot() < ticks) {
      settle(design_.nextTimeSlot());
    }
    design_.CLK = clock;
    design_.IN_RESET = inReset;
    settle(ticks);
  }

 private:
  void settle(uint64_t ticks) {
    context_.time(ticks);
    design_.eval();
#if VM_TRACE
    if (waves_.isOpen() && ticks >= undumped_) {
      waves_.dump(ticks);
      undumped_ = ticks + 1;
    }
#endif
  }

  void record(const std::string& file) {
#if VM_TRACE
    design_.trace(&waves_, 99);
    waves_.open(file.c_str());
    if (waves_.isOpen()) return;
#endif
    std::fprintf(stderr, "error: cannot record waves in %s\n", file.c_str());
    std::exit(1);
  }

  VerilatedContext& context_;
  Vmain design_;
  uint64_t ticksPerUnit_ = 1;
#if VM_TRACE
  VerilatedVcdC waves_;
  uint64_t undumped_ = 0;
#endif
};

}  // namespace

// Verilator would go on to the end of the time step, running tasks that are ordered after these.
void vl_finish(const char*, int, const char*) { leave(0); }
void vl_stop(const char*, int, const char*) { leave(1); }

int main(int argc, char** argv) {
  const Settings settings(argc, argv);
  VerilatedContext context;
  context.commandArgs(argc, argv);
  context.traceEverOn(!settings.waves.empty());
  Bench bench(context, settings.waves);
  // Asynchronous resets need an edge, and Verilator has no unknown level to start from.
  bench.drive(0, false, false);
  bench.drive(0, false, true);
  bench.drive(1, true, true);
  bench.drive(2, true, false);
  for (uint64_t cycle = 0; cycle + 1 < settings.cycles; ++cycle) {
    if (settings.showCycles) std::printf("cycle %" PRIu64 "\n", cycle);
    bench.drive(10 * cycle + 5, false, false);
    bench.drive(10 * cycle + 10, true, false);
  }
  leave(0);
}
