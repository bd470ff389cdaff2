// The peer for coloring the columns of a matrix. Its headers clash with R's, so it is for .C().
#include <ColPack/ColPackHeaders.h>

// `rows` has each row's length and then its columns, from 0. `size` has the rows and the columns.
extern "C" void colpack_color(unsigned* rows, const int* size, char** order, int* color) {
  std::vector<unsigned*> starts;
  for (int i = 0; i < size[0]; ++i, rows += 1 + *rows) starts.push_back(rows);
  ColPack::BipartiteGraphPartialColoringInterface graph(SRC_MEM_ADOLC, starts.data(), size[0],
                                                        size[1]);
  graph.OrderVertices(*order, "COLUMN_PARTIAL_DISTANCE_TWO");
  graph.PartialDistanceTwoColumnColoring_serial();  // with OpenMP it takes more colors
  std::vector<int> colors;
  graph.GetRightVertexColors(colors);
  for (const int found : colors) *color++ = found + 1;
}
