#include "coloring/search/peel.h"

#include "coloring/palettes/extender.h"
#include "graph/builder.h"
#include "graph/subgraph.h"

namespace whp {
namespace {

// Takes the colors off some free vertices, and gives them first-fit ones, class by class. A class
// has no inner edges, so it is a piece that the extender settles alone.
void recolor_by_class(const Instance& in, Span<const Vertex> vertices, Color highest,
                      Random random) {
  const Schedule classes =
      schedule_by(vertices.size(), highest, [=](size_t i) { return in.color[vertices[i]] - 1; });
  parallel_for(vertices.size(), [&](size_t i) {
    classes.vertices[i] = vertices[classes.vertices[i]];
    in.color[vertices[i]] = 0;
  });
  color_in_order(in.graph, in.bans, classes, random, in.color);
}

// Gives the vertices of the core their `new_color`. Returns the peeled vertices that must then
// change: those that clash with the core, and those above the goal.
template <class IsPeeled>
Buffer<Vertex> carry_back(const Instance& in, Span<const Vertex> core, Span<const Color> new_color,
                          Color goal, const IsPeeled& is_peeled) {
  const Buffer<Vertex> changed = filter(
      core.size(), [=](size_t i) { return new_color[i] != in.color[core[i]]; },
      [=](size_t i) { return core[i]; });
  parallel_for(core.size(), [=](size_t i) { in.color[core[i]] = new_color[i]; });
  const Buffer<uint8_t> clashes = filled<uint8_t>(in.graph.size(), 0);
  for_each_list(in.graph, changed, [&, color = in.color](Vertex v, Neighbors list) {
    for_each_neighbor(list, [&, mine = color[v]](Vertex u) {
      if (color[u] == mine) store_shared(clashes[u], 1);
    });
  });
  return filter_indices(in.graph.size(), [&](size_t v) {
    return (clashes[v] != 0 || in.color[v] > goal) && is_peeled(v);
  });
}

// Peeling goes on only while the volume falls geometrically, which keeps its work linear.
bool worth_peeling(const Graph& graph, Span<const Vertex> core) {
  const uint64_t volume = volume_of(graph, core);
  if (!graph.stores_lists())
    return volume <= tuning::most_table_cells() && core.size() < graph.size();
  if (graph.volume() > tuning::cheap_copy_volume())
    return volume < tuning::kCoreShare * graph.volume();
  return volume + core.size() < tuning::kCheapCoreShare * (graph.volume() + graph.size());
}

}  // namespace

bool recolor_core(const Instance& instance, Color goal, RandomStream& seeds,
                  FunctionRef<bool(const Instance&)> recolor) {
  const Color highest = instance.highest();
  if (highest <= goal) return false;
  const auto stays = [instance, goal](size_t v) {
    return instance.fixed[v] != 0 || instance.graph.degree(v) + instance.bans[v].size() >= goal;
  };
  const Buffer<Vertex> core = filter_indices(instance.graph.size(), stays);
  if (!worth_peeling(instance.graph, core)) return recolor(instance);

  note(Route::peeled_core);
  OwnedGraph graph = induced_subgraph(instance.graph, core);
  if (!instance.graph.stores_lists()) graph = sort_lists(std::move(graph));
  const auto color = values_at<Color>(instance.color, core);
  const auto fixed = values_at(instance.fixed, core);
  const auto bans = values_at(instance.bans.lists(), core);
  const Instance inner{{color, fixed, Bans(bans)}, graph.view()};
  if (!recolor_core(inner, goal, seeds, recolor) && inner.highest() == highest) return false;
  const auto unfit = carry_back(instance, core, color, goal, [=](size_t v) { return !stays(v); });
  if (!unfit.empty()) recolor_by_class(instance, unfit, highest, Random(seeds.bits()));
  return true;
}

bool compress_colors(ColorJob& job, Budget& /*budget*/) {
  const Span<const uint8_t> fixed = job.instance.fixed;
  const auto free = filter_indices(fixed.size(), [=](size_t v) { return fixed[v] == 0; });
  recolor_by_class(job.instance, free, job.highest, Random(job.seeds.bits()));
  return true;
}

}  // namespace whp
