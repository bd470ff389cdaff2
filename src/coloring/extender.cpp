#include "coloring/extender.h"

#include "coloring/palette.h"
#include "framework/framework.h"

namespace whp {
namespace {

class Coloring {
 public:
  Coloring(Span<Color> color, Palettes::Rule rule, Random random)
      : color_(color),
        codes_(tabulate(color.size(), [=](size_t v) { return ColorStore::code_of(color[v]); })),
        store_(color, codes_),
        rule_(rule),
        random_(random.named("palette sampling")) {}

  // Works out each vertex's residual palette. Where that is one color and no inner neighbor can
  // contest it, as for most vertices under the tuned method, the first round is decided on the
  // spot.
  void extend(Span<const Vertex> piece, Residual& residual) {
    const ColorStore store = store_;
    const bool tuned = rule_.method == Method::tuned;
    const auto extend_to = [this, store, tuned](Vertex v, Neighbors list, Residual::Chunk& chunk) {
      const uint64_t summary = tuned && list.size() <= kGrain ? store.summarize(list) : kUnknown;
      const uint64_t free = ~summary & ColorStore::kColorBits;
      if ((summary & ColorStore::kInnerBit) == 0 && free != 0) {
        store.set(v, lowest_bit(free));
      } else {
        extend_slowly(v, list, summary, chunk);
      }
    };
    residual.start(
        piece, codes_.data(), [store](Vertex v) { return store.open(v); }, extend_to);
  }

  // Each open vertex draws from its palette, and keeps the color unless a neighbor drew it too.
  // Draws wait in the wide array, where no colored neighbor's cell can equal them.
  void solve(Residual& residual) {
    while (!residual.empty()) {
      const Random draws = random_.fork(round_++);
      count(Counter::rounds);
      residual.step([&](const Residual::Entry& open) {
        color_[open.vertex] = palettes_.local().draw(store_, rule_, open, draws.fork(open.vertex));
        return false;
      });
      residual.step([&](const Residual::Entry& open) {
        const Color drawn = color_[open.vertex];
        if (count_neighbors(open.inner, [&](Vertex u) { return color_[u] == drawn; }) > 0) {
          return false;
        }
        codes_[open.vertex] = ColorStore::code_of(drawn);
        return true;
      });
    }
  }

  void write_out() {
    parallel_for(color_.size(),
                 [color = color_, store = store_](size_t v) { color[v] = store.get(v); });
  }

 private:
  static constexpr uint64_t kUnknown = UINT64_MAX;

  __attribute__((noinline)) void extend_slowly(Vertex v, Neighbors list, uint64_t summary,
                                               Residual::Chunk& chunk) {
    const ColorStore store = store_;
    if ((summary & ColorStore::kInnerBit) == 0) {
      return store.set(v, palettes_.local().first_free(store, list));
    }
    prefetch<true>(&color_[v]);
    const auto write_palette = [&](uint32_t inner_degree, std::vector<uint32_t>& notes) {
      if (Palettes::write_from_summary(summary, inner_degree, notes)) return;
      palettes_.local().write(store, rule_, list, inner_degree, notes);
    };
    chunk.keep(
        v, list, [store](Vertex u) { return store.is_open(u); }, write_palette);
  }

  Span<Color> color_;
  Buffer<uint8_t> codes_;
  ColorStore store_;
  Palettes::Rule rule_;
  Random random_;
  uint64_t round_ = 0;
  PerLane<Palettes> palettes_;
};

void run(const Graph& graph, const Schedule& schedule, Palettes::Rule rule, Random random,
         Span<Color> color) {
  const Phase phase("extend");
  Coloring problem(color, rule, random);
  solve_piece_by_piece(graph, schedule, problem);
  problem.write_out();
}

}  // namespace

void complete_coloring(const Graph& graph, size_t max_degree, const PartitionOptions& options,
                       Span<Color> color) {
  const uint32_t top = degree_class(max_degree);
  const auto hubs_first = [=](size_t v) { return top - degree_class(graph.degree(v)); };
  run(graph, make_schedule(graph, max_degree, options, top + 1, hubs_first),
      {options.method, static_cast<Color>(max_degree + 1)}, options.random, color);
}

void color_in_order(const Graph& graph, const Schedule& schedule, Random random,
                    Span<Color> color) {
  run(graph, schedule, {Method::tuned, 0}, random, color);
}

}  // namespace whp
