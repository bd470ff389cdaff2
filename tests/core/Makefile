# Builds and runs the core's tests without R, on plain threads. Run it in the root of the clone, whose
# path may have spaces that make could not handle.
#   make -f tests/core/Makefile BUILD=<scratch folder> [CXX=clang++] [FLAGS=-fsanitize=thread]
# RUN names an emulator for a cross-compiled PROGRAM.
PROGRAM ?= core-tests
BUILD ?= $(error Set BUILD to a scratch folder)
CORE := $(filter-out %/boundary.cpp,$(wildcard src/units/*.cpp))
objects = $(patsubst %.cpp,$(BUILD)/%.o,$(1))
ALL_FLAGS := -std=c++17 -O1 -pthread -DWHP_PLAIN_THREADS -Isrc $(FLAGS)

CASES := cases edge_cases schedule_cases unit_cases

run: $(BUILD)/$(PROGRAM)
	$(RUN) $<

$(BUILD)/$(PROGRAM): $(call objects,$(CORE) $(wildcard tests/core/*.cpp))
	@$(CXX) $(ALL_FLAGS) $^ -o $@

$(BUILD)/fuzz-core: $(call objects,$(CORE) $(addprefix tests/,fuzz/fuzz_core.cpp $(CASES:%=core/%.cpp)))
	@$(CXX) $(ALL_FLAGS) $^ -o $@

$(BUILD)/%.o: %.cpp
	@mkdir -p $(@D)
	@$(CXX) $(ALL_FLAGS) -MMD -MP -c $< -o $@

-include $(wildcard $(BUILD)/*/*/*.d)
