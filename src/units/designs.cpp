// Random designs and the checks, compiled as one unit. See Makevars.
#include "check/colorings.cpp"
#include "check/edges.cpp"
#include "check/sets.cpp"
#include "designs/clusters.cpp"
#include "designs/orders.cpp"
#include "designs/random_sets.cpp"
