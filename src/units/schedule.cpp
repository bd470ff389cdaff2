// Schedules, compiled as one unit. See Makevars.
#include "audit/schedules.cpp"
#include "graph/arc_costs.cpp"
#include "schedule/anneal.cpp"
#include "schedule/board.cpp"
#include "schedule/find_schedule.cpp"
#include "verdicts/schedules.cpp"
