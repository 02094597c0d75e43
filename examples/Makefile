# make sim      runs a design's test bench      DESIGN = Gcd, Uart or Processor
# make netlist  synthesizes it for the iCE40    SIMULATOR = iverilog or verilator
# make test     runs all three test benches

DESIGN ?= Gcd
SIMULATOR ?= iverilog
GAVEL ?= ../scripts/gavel
BUILD ?= build

OUT := $(BUILD)/$(DESIGN)
TOP := mk$(DESIGN)
SIMULATION := $(OUT)/sim-$(SIMULATOR)

.PHONY: sim netlist test clean
.DELETE_ON_ERROR:

sim: $(SIMULATION)
	$(SIMULATION) | tee $(OUT)/sim.log
	@grep -q '^PASS' $(OUT)/sim.log

netlist: $(OUT)/$(TOP).json

test:
	$(MAKE) sim DESIGN=Gcd
	$(MAKE) sim DESIGN=Uart
	$(MAKE) sim DESIGN=Processor

clean:
	rm -rf $(BUILD)

# With -u Gavel also compiles the design, and it writes the primitives beside the modules.
$(OUT)/compiled: $(DESIGN)Test.bsv $(DESIGN).bsv
	mkdir -p $(OUT)
	$(GAVEL) -verilog -u -bdir $(OUT) -vdir $(OUT) $<
	touch $@

$(SIMULATION): $(OUT)/compiled
	$(GAVEL) -verilog -vsim $(SIMULATOR) -vdir $(OUT) -e $(TOP)Test -o $@

$(OUT)/$(TOP).json: $(OUT)/compiled
	yosys -q -p 'read_verilog $(OUT)/$(TOP).v; hierarchy -libdir $(OUT) -top $(TOP)' \
	  -p 'synth_ice40 -top $(TOP) -json $@; tee -q -o $(OUT)/$(TOP).stat stat'
	@grep SB_ $(OUT)/$(TOP).stat
