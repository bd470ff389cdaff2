// Random designs, compiled as one unit. See Makevars.
#include "designs/clusters.cpp"
#include "designs/orders.cpp"
#include "designs/random_sets.cpp"
