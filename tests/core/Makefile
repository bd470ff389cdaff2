# Builds and runs the core's tests without R, on plain threads.
#   make -f tests/core/Makefile BUILD=<scratch folder> [CXX=clang++] [FLAGS=-fsanitize=thread]
# RUN names an emulator for a cross-compiled PROGRAM.
PROGRAM ?= core-tests
ROOT := $(abspath $(dir $(lastword $(MAKEFILE_LIST)))/../..)
BUILD ?= $(error Set BUILD to a scratch folder)
CORE := $(filter-out %/boundary.cpp,$(wildcard $(ROOT)/src/units/*.cpp))
objects = $(patsubst $(ROOT)/%.cpp,$(BUILD)/%.o,$(1))
ALL_FLAGS := -std=c++17 -O1 -pthread -DWHP_PLAIN_THREADS -I$(ROOT)/src $(FLAGS)

CASES := cases edge_cases schedule_cases unit_cases

run: $(BUILD)/$(PROGRAM)
	$(RUN) $<

$(BUILD)/$(PROGRAM): $(call objects,$(CORE) $(wildcard $(ROOT)/tests/core/*.cpp))
	@$(CXX) $(ALL_FLAGS) $^ -o $@

$(BUILD)/fuzz-core: $(call objects,$(CORE) $(addprefix $(ROOT)/tests/,fuzz/fuzz_core.cpp $(CASES:%=core/%.cpp)))
	@$(CXX) $(ALL_FLAGS) $^ -o $@

$(BUILD)/%.o: $(ROOT)/%.cpp
	@mkdir -p $(@D)
	@$(CXX) $(ALL_FLAGS) -MMD -MP -c $< -o $@

-include $(wildcard $(BUILD)/*/*/*.d)
