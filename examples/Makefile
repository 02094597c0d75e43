# make sim        runs a design's test bench       DESIGN = Gcd, Uart or Processor
# make netlist    synthesizes it for the iCE40     SIMULATOR = iverilog or verilator
# make bitstream  places and routes it             DEVICE, PACKAGE and MHZ describe the board
# make test       runs all three test benches
#
# Without PCF=pins.pcf, nextpnr chooses the pins, and the bitstream suits no real board.

DESIGN ?= Gcd
SIMULATOR ?= iverilog
DEVICE ?= hx8k
PACKAGE ?= ct256
MHZ ?= 12
PCF ?=
BUILD ?= build
# The compiler of this archive or checkout, or else the one on the PATH.
GAVEL ?= $(firstword $(wildcard ../bin/gavel ../scripts/gavel) gavel)

OUT := $(BUILD)/$(DESIGN)
TOP := mk$(DESIGN)
SIMULATION := $(OUT)/sim-$(SIMULATOR)
BOARD := --$(DEVICE) --package $(PACKAGE) --freq $(MHZ) $(if $(PCF),--pcf $(PCF))

.PHONY: sim netlist bitstream test clean always
.DELETE_ON_ERROR:

sim: $(SIMULATION)
	$(SIMULATION) | tee $(OUT)/sim.log
	@grep -q '^PASS' $(OUT)/sim.log

netlist: $(OUT)/$(TOP).json

bitstream: $(OUT)/$(TOP).bin

test:
	$(MAKE) sim DESIGN=Gcd
	$(MAKE) sim DESIGN=Uart
	$(MAKE) sim DESIGN=Processor

clean:
	rm -rf $(BUILD)

# With -u Gavel also compiles the design, and it writes the primitives beside the modules.
$(OUT)/compiled: $(DESIGN)Test.bsv $(DESIGN).bsv
	$(GAVEL) -verilog -u -bdir $(OUT) -vdir $(OUT) $<
	touch $@

$(SIMULATION): $(OUT)/compiled
	$(GAVEL) -verilog -vsim $(SIMULATOR) -vdir $(OUT) -e $(TOP)Test -o $@

$(OUT)/$(TOP).json: $(OUT)/compiled
	yosys -q -p 'read_verilog $(OUT)/$(TOP).v; hierarchy -libdir $(OUT) -top $(TOP)' \
	  -p 'synth_ice40 -top $(TOP) -json $@; tee -q -o $(OUT)/$(TOP).stat stat'
	@grep SB_ $(OUT)/$(TOP).stat

# This file changes only when the board does, so that no bitstream outlives its board.
$(OUT)/board: always | $(OUT)/compiled
	@echo '$(BOARD)' | cmp -s - $@ || echo '$(BOARD)' >$@

$(OUT)/$(TOP).asc: $(OUT)/$(TOP).json $(OUT)/board $(PCF)
	nextpnr-ice40 -q $(BOARD) --json $< --asc $@ --log $(OUT)/$(TOP).log
	@grep 'Max frequency' $(OUT)/$(TOP).log | tail -n 1

$(OUT)/$(TOP).bin: $(OUT)/$(TOP).asc
	icepack $< $@
