#include "coloring/palettes/extender.h"

#include "coloring/greedy/leaders.h"
#include "coloring/palettes/palette.h"
#include "framework/framework.h"

namespace whp {
namespace {

class Coloring {
 public:
  Coloring(const Graph& graph, Bans bans, Span<Color> color, Span<const uint16_t> piece_of,
           Palettes::Rule rule, Random random)
      : graph_(graph),
        bans_(bans),
        color_(color),
        cells_(ColorStore::cells_of(color, piece_of)),
        store_(color, cells_),
        rule_(rule),
        sweeps_(!piece_of.empty()),
        random_(random.named("palette sampling")) {}

  // Gives each vertex that has no rival its first free color. A hub is always deferred, so that its
  // list can be read in parallel. Pieces are told apart by a one-byte tag, so a neighbor in another
  // piece can pass for a rival. That only defers a vertex which could have been settled now.
  void sweep(Span<const Vertex> vertices, Span<const uint16_t> piece_of, DeferredList& deferred) {
    const ColorStore store = store_;
    const Vertex first = vertices[0];
    const auto tag = static_cast<uint8_t>(piece_of[first]);
    const auto defer = [&](Vertex v, Neighbors list) __attribute__((noinline)) {
      deferred.push_back(
          {v, count_earlier(list, v, [=](Vertex u) { return store.tag_of(u) == tag; })});
    };
    const auto first_free = [&](Vertex v, Neighbors list) __attribute__((noinline)) {
      return palettes_.local().first_free(store_, {list, bans_[v]});
    };
    const auto settle = [=, has_bans = !bans_.empty()](Vertex v, Neighbors list) {
      if (!store.is_uncolored(v)) return;
      if (note_if(Route::deferred_hub, is_hub(list.size()))) return defer(v, list);
      const uint64_t summary = store.summarize(list, tag, first);
      if ((summary & ColorStore::kInnerBit) != 0) return defer(v, list);
      const uint64_t free = ~summary & ColorStore::kColorBits;
      store.set(v, free != 0 && !has_bans ? lowest_bit(free) : first_free(v, list));
    };
    graph_.visit_lists<true>(vertices, settle, scattered_ ? cells_.data() : nullptr);
  }

  static bool is_unsettled(Vertex /*v*/) { return true; }

  // Works out each vertex's palette: the colors that earlier pieces leave it. Under the tuned
  // method most vertices have no inner neighbor, and those take their first free color at once.
  void extend(Span<const Vertex> piece, Residual& residual) {
    const ColorStore store = store_;
    const bool tuned = rule_.method == Method::tuned;
    const auto extend_to = [this, store, tuned](Vertex v, Neighbors list, Residual::Chunk& chunk) {
      const uint64_t summary =
          tuned && !is_hub(list.size()) ? store.summarize(list) | bans_.summarize(v) : kUnknown;
      const uint64_t free = ~summary & ColorStore::kColorBits;
      if ((summary & ColorStore::kInnerBit) == 0 && free != 0) {
        store.set(v, lowest_bit(free));
      } else {
        extend_slowly(v, list, summary, chunk);
      }
    };
    residual.start(
        piece, cells_.data(), [store](Vertex v) { return store.open(v); }, extend_to);
  }

  // Each open vertex draws from its palette, and keeps the color unless a neighbor drew it too.
  // A draw is written to `color_` until it is kept. A neighbor that has its color already cannot be
  // mistaken for a contestant, since its color was left out of the draw.
  //
  // What a sweep defers first gets a few rounds that waste no color: each vertex takes the first of
  // its palette, and the lower of two neighbors keeps it.
  void solve(Residual& residual) {
    for (unsigned round = 0; !residual.empty(); ++round) {
      const bool thrifty = sweeps_ && round < tuning::thrifty_rounds();
      note_if(Route::random_draws, sweeps_ && !thrifty);
      const Random draws = random_.fork(round_++);
      count(Counter::rounds);
      residual.step([&](const Residual::Entry& open) {
        Palettes& palettes = palettes_.local();
        color_[open.vertex] =
            thrifty ? palettes.first_left(store_, open)
                    : palettes.draw(store_, rule_, open, round == 0, draws.fork(open.vertex));
        return false;
      });
      residual.step([&](const Residual::Entry& open) {
        const Color drawn = color_[open.vertex];
        const auto contests = [drawn, color = color_.data(),
                               bound = thrifty ? open.vertex : UINT32_MAX](Vertex u) {
          return (color[u] == drawn) & (u < bound);
        };
        if (count_neighbors(open.inner, contests) > 0) return false;
        store_.set_code(open.vertex, ColorStore::code_of(drawn));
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
      return store.set(v, palettes_.local().first_free(store, {list, bans_[v]}));
    }
    prefetch<true>(&color_[v]);
    const auto is_inner = [store](Vertex u) { return store.is_open(u); };
    const uint32_t inner_degree = count_neighbors(list, is_inner);
    const auto write_palette = [&](std::vector<uint32_t>& notes) {
      if (Palettes::write_from_summary(summary, inner_degree, notes)) return;
      palettes_.local().write(store, rule_, {list, bans_[v]}, inner_degree, notes);
    };
    chunk.keep(v, list, inner_degree, is_inner, write_palette);
  }

  Graph graph_;
  Bans bans_;
  Span<Color> color_;
  Buffer<ColorStore::Cell> cells_;
  ColorStore store_;
  Palettes::Rule rule_;
  bool sweeps_;
  bool scattered_ = sweeps_ && !has_locality(graph_);
  Random random_;
  uint64_t round_ = 0;
  PerLane<Palettes> palettes_;
};

void run(const Graph& graph, Bans bans, const Schedule& schedule, Palettes::Rule rule,
         Random random, Span<Color> color) {
  const Phase phase("extend");
  Coloring problem(graph, bans, color, {}, rule, random);
  solve_piece_by_piece(graph, schedule, problem);
  problem.write_out();
}

}  // namespace

void complete_coloring(const Graph& graph, Bans bans, const PartitionOptions& options,
                       Span<Color> color) {
  const size_t largest = max_degree(graph);
  if (has_leaders(graph, options) && color_leaders(graph, bans, largest, options.random, color))
    return;
  const size_t excluded = bans.empty() ? largest : bans.most_excluded(graph);
  const Palettes::Rule rule{options.method, static_cast<Color>(excluded + 1)};
  const bool sweeps = Sweep::suits(graph, options);
  const auto class_of = [sweeps](uint64_t degree) {
    return sweeps ? fine_degree_class(degree) : degree_class(degree);
  };
  const uint32_t top = class_of(largest);
  const auto hubs_first = [=](size_t v) { return top - class_of(graph.degree(v)); };
  if (!sweeps) {
    const Schedule schedule = make_schedule(graph, largest, options, top + 1, hubs_first);
    return run(graph, bans, schedule, rule, options.random, color);
  }
  std::optional<Sweep> sweep = Sweep::in_stripes(graph, largest);
  if (!sweep) sweep.emplace(graph, top + 1, hubs_first, options.random.named("runs"));
  const Phase phase("extend");
  Coloring problem(graph, bans, color, sweep->piece_of(), rule, options.random);
  solve_in_sweeps(graph, *sweep, largest, options, problem);
  problem.write_out();
}

void color_in_order(const Graph& graph, Bans bans, const Schedule& schedule, Random random,
                    Span<Color> color) {
  run(graph, bans, schedule, {Method::tuned, 0}, random, color);
}

}  // namespace whp
