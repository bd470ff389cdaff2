// Random designs and the checks, compiled as one unit. See Makevars.
#include "designs/clusters.cpp"
#include "designs/orders.cpp"
#include "designs/random_sets.cpp"
#include "verdicts/colorings.cpp"
#include "verdicts/edges.cpp"
#include "verdicts/sets.cpp"
