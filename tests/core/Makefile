# Builds and runs the core's tests without R, on plain threads.
#   make -f tests/core/Makefile BUILD=<scratch folder> [CXX=clang++] [FLAGS=-fsanitize=thread]
# RUN names an emulator for a cross-compiled PROGRAM.
PROGRAM ?= core-tests
ROOT := $(abspath $(dir $(lastword $(MAKEFILE_LIST)))/../..)
BUILD ?= $(error Set BUILD to a scratch folder)
SOURCES := $(wildcard $(ROOT)/src/*/*.cpp $(ROOT)/src/*/*/*.cpp $(ROOT)/tests/core/*.cpp)
HEADERS := $(wildcard $(ROOT)/src/*/*.h $(ROOT)/src/*/*/*.h $(ROOT)/tests/core/*.h)
ALL_FLAGS := -std=c++17 -O1 -pthread -DWHP_PLAIN_THREADS -I$(ROOT)/src $(FLAGS)

run: $(BUILD)/$(PROGRAM)
	$(RUN) $<

$(BUILD)/$(PROGRAM): $(SOURCES:$(ROOT)/%.cpp=$(BUILD)/%.o)
	@$(CXX) $(ALL_FLAGS) $^ -o $@

$(BUILD)/%.o: $(ROOT)/%.cpp $(HEADERS)
	@mkdir -p $(@D)
	@$(CXX) $(ALL_FLAGS) -c $< -o $@
