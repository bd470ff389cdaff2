// Generated cases for the whole core, under small knobs: the body of a property test and of the
// fuzzer. Each result must satisfy an oracle, and be the same however its tasks are run.
#include "cases.h"

#include <map>
#include <numeric>

#include "audit/audit.h"
#include "coloring/color_graph.h"
#include "coloring/lower_bound.h"
#include "designs/draws.h"
#include "graph/dense.h"
#include "graph/numbered_ends.h"
#include "graph/verify.h"
#include "semisort/grouping.h"
#include "semisort/integer_sort.h"
#include "semisort/label_index.h"
#include "semisort/row_moves.h"
#include "sets/choose_set.h"
#include "sets/greedy/priority.h"
#include "sets/proof.h"

using namespace whp;

namespace {

using Numbers = std::vector<uint32_t>;

// Bands, rings, blocks, layers, hubs side by side, grids or no structure; thinned, and with any
// further edges that the fuzzer spells out.
PlainGraph make_graph(Choices& choices) {
  const size_t n = choices.below(choices.among({12, 70, 200}));
  const size_t family = choices.below(7);
  const size_t size = 1 + choices.below(choices.among({3, 12, 40}));
  const size_t percent = choices.among({100, 100, 50, 20, 4});
  const size_t hub = choices.below(n + 1);
  const auto joins = [&](size_t u, size_t v) {
    const auto is_hub = [&](size_t x) { return x >= hub && x <= hub + size % 3; };
    const std::array<bool, 7> by_family{v - u <= size,
                                        std::min(v - u, n - v + u) <= size,
                                        u / size == v / size,
                                        (v / size - u / size) % 5 == 1,
                                        is_hub(u) != is_hub(v) || v - u == size % 2,
                                        v - u == size || (v - u == 1 && v % size != 0),
                                        choices.noise(n) < 2 * size};
    return by_family[family];
  };
  PlainGraph graph(n);
  for (size_t v = 0; v < n; ++v) {
    for (size_t u = 0; u < v; ++u) {
      if (joins(u, v) && choices.noise(100) < percent) graph.join(u, v);
    }
  }
  for (size_t more = n == 0 ? 0 : choices.below(choices.among({1, 8, 64})); more > 0; --more) {
    const size_t u = choices.below(n);
    graph.join(u, choices.below(n));
  }
  return graph;
}

Words words_in(const std::vector<uint64_t>& values) {
  return {values.size(), [&values](size_t first, Span<uint64_t> out) {
            std::copy_n(values.data() + first, out.size(), out.begin());
          }};
}

// Reads the graph from a table, lists, a matrix or numbered ends, with one or both directions.
OwnedGraph read_graph(const PlainGraph& plain, Choices& choices) {
  const size_t n = plain.n;
  const size_t form = choices.below(4);
  const bool both = choices.one_in(2);
  std::vector<uint64_t> from;
  std::vector<uint64_t> to;
  std::vector<uint64_t> starts{0};
  std::vector<int32_t> cells(n * n, 0);
  for (size_t v = 0; v < n; ++v, starts.push_back(to.size())) {
    for (size_t u = n; u-- > 0;) {
      if (!plain.has(u, v) || (!both && ((u + v) % 2 == 0) == (u < v))) continue;
      from.push_back(v + 1);
      to.push_back(u + 1);
      cells[v * n + u] = 1;
    }
  }
  const std::vector<double> firsts(from.rbegin(), from.rend());
  const std::vector<double> seconds(to.rbegin(), to.rend());
  OwnedGraph graph = (form == 3   ? read_numbered_ends({firsts, seconds, n, 1})
                      : form == 0 ? read_edge_table(words_in(from), words_in(to), {}, {n})
                      : form == 1 ? read_lists({starts, words_in(to)}, {n}, Random(1))
                                  : read_dense<int32_t>({cells.data(), n, n}, {n}))
                         .finish();
  for (size_t v = 0; v < n; ++v) CHECK(same(graph.view().neighbors(v), plain.around(v)));
  return graph;
}

struct ColorCase {
  Numbers presets;
  std::vector<Numbers> banned;
  Color limit = 0;
  bool star = false;

  bool allows(const PlainGraph& plain, const Numbers& color) const {
    for (size_t v = 0; v < plain.n; ++v) {
      if (color[v] == 0 || (limit > 0 && color[v] > limit)) return false;
      if (!presets.empty() && presets[v] != 0 && presets[v] != color[v]) return false;
      if (!banned.empty() && std::count(banned[v].begin(), banned[v].end(), color[v]) > 0)
        return false;
    }
    return plain.clashes(color) == 0 && !(star && plain.has_path_of_two_colors(color));
  }
};

ColorCase make_constraints(const PlainGraph& plain, bool star, Choices& choices) {
  ColorCase wanted{{}, {}, 0, star};
  if (choices.one_in(3)) {
    wanted.presets.resize(plain.n);
    const size_t range = choices.among({3, 40, 2'000'000'000});
    for (size_t v = 0; v < plain.n; ++v) {
      Color color = choices.noise(4) == 0 ? 1 + choices.noise(range) : 0;
      for (size_t u = 0; u < v; ++u)
        color *= (star || plain.has(u, v)) && wanted.presets[u] == color ? 0 : 1;
      wanted.presets[v] = color;
    }
  }
  if (choices.one_in(4)) {
    wanted.banned.resize(plain.n);
    const size_t highest = choices.among({3, 70, 270});
    const size_t allowed_one_in = choices.among({2, 1000});
    for (size_t v = 0; v < plain.n; ++v) {
      for (Color c = 1; c <= highest; ++c) {
        const bool is_preset = !wanted.presets.empty() && wanted.presets[v] == c;
        if (choices.noise(allowed_one_in) > 0 && !is_preset) wanted.banned[v].push_back(c);
      }
    }
  }
  if (choices.one_in(4)) {
    wanted.limit = 1 + choices.below(choices.among({6, 300}));
    for (const Color color : wanted.presets) wanted.limit = std::max(wanted.limit, color);
  }
  return wanted;
}

PartitionOptions make_partition(Choices& choices) {
  return {choices.one_in(5) ? Method::paper : Method::tuned, choices.among<size_t>({0, 0, 1, 2, 5}),
          Random(choices.below(256))};
}

struct LoadCase {
  std::vector<double> weights;
  std::vector<double> capacity;

  // Vertices of color 0 do not count.
  bool fits(const Numbers& color) const {
    std::map<Color, double> loads;
    for (size_t v = 0; v < color.size(); ++v) loads[color[v]] += weights.empty() ? 1 : weights[v];
    loads.erase(0);
    return capacity.empty() || std::all_of(loads.begin(), loads.end(), [&](const auto& load) {
             return load.second <= capacity[capacity.size() == 1 ? 0 : load.first - 1];
           });
  }
};

LoadCase make_loads(size_t n, const ColorCase& wanted, Choices& choices) {
  if (wanted.star || !choices.one_in(3)) return {};
  // A limit can be near 2^31, which is too many colors to give each a capacity.
  const size_t for_each_color = wanted.limit <= 100000 ? wanted.limit : 1;
  LoadCase loads{std::vector<double>(choices.one_in(4) ? 0 : n),
                 std::vector<double>(choices.among<size_t>({0, 1, for_each_color}))};
  const double unit = choices.among({1.0, 0.25});
  for (double& weight : loads.weights) weight = unit * static_cast<double>(choices.noise(5));
  for (double& room : loads.capacity)
    room = static_cast<double>(choices.noise(choices.among({8, 80})));
  return loads.fits(wanted.presets) ? loads : LoadCase{};
}

Conflicts conflicts_of(const Graph& graph) { return {graph}; }
Conflicts conflicts_of(const Groups& groups) { return {Graph({}, nullptr), groups}; }

template <class AnyGraph>
void try_coloring(const AnyGraph& graph, const PlainGraph& plain, Choices& choices) {
  constexpr bool kIsListed = std::is_same_v<AnyGraph, Graph>;
  ColorCase wanted = make_constraints(plain, kIsListed && choices.one_in(4), choices);
  const std::vector<Bans::List> lists(wanted.banned.begin(), wanted.banned.end());
  const LoadCase loads = make_loads(plain.n, wanted, choices);
  const ColorOptions options{make_partition(choices),
                             choices.among({0U, 1U, 1U, 2U}),
                             wanted.presets,
                             wanted.limit,
                             !wanted.star && choices.one_in(4),
                             Bans(lists),
                             wanted.star,
                             loads.weights,
                             loads.capacity};
  auto [verdict, solved] = on_any_threads(choices, [&] {
    Numbers found(plain.n);
    const ColorOutcome::Verdict reached = color_graph(conflicts_of(graph), options, found).verdict;
    return std::pair(reached, found);
  });
  Numbers& color = solved;
  CHECK(verdict != ColorOutcome::kPresetsClash);
  if (verdict != ColorOutcome::kColored) {
    const bool has_room = loads.capacity.empty() || loads.capacity[0] >= 4;
    return CHECK(wanted.limit > 0 || !has_room);
  }
  CHECK(wanted.allows(plain, color) && loads.fits(color));
  if (wanted.limit == 0) wanted.limit = UINT32_MAX;
  if (plain.n == 0) return;
  if (*std::max_element(color.begin(), color.end()) <= plain.n) {
    // The search is asked to go one color further than can be ruled out.
    const Color highest = *std::max_element(color.begin(), color.end());
    const LowerBound bound = prove_lower_bound(conflicts_of(graph), color, choices.among({1U, 2U}),
                                               {highest + 1, wanted.presets, Bans(lists)});
    CHECK(bound.colors <= highest && bound.by_search <= highest);
  }

  // The audit must tell a harmless change from a fault.
  const Numbers before = color;
  if (choices.one_in(2)) {
    for (Color& c : color) c += c < INT32_MAX / 2 && wanted.presets.empty() ? 1 : 0;
  }
  for (size_t changes = 1 + choices.below(2); changes > 0; --changes) {
    const size_t v = choices.below(plain.n);
    color[v] = choices.among({color[choices.noise(plain.n)], color[v] + 256, color[v] - 1});
  }
  const ColorRules rules{wanted.presets, lists, wanted.limit, wanted.star};
  CHECK((audit_coloring(graph, color, rules) == nullptr) == wanted.allows(plain, color));
  const bool in_range =
      std::all_of(color.begin(), color.end(), [](Color c) { return c - 1 < INT32_MAX; });
  if (!in_range) return;
  CHECK(find_clashes(graph, color, 3).total == plain.clashes(color));
  if constexpr (kIsListed)
    CHECK(changes_are_proper(graph, before, color) == (plain.clashes(color) == 0));
}

template <class AnyGraph>
void try_set(const AnyGraph& graph, const PlainGraph& plain, Choices& choices) {
  const size_t n = plain.n;
  std::vector<uint8_t> presets(n, kUndecided);
  Numbers required(n, 0);
  std::vector<bool> allowed(n, true);
  for (size_t v = choices.one_in(3) ? 0 : n; v < n; v += 1 + choices.noise(9)) {
    required[v] = choices.noise(2);
    for (size_t u = 0; u < v; ++u) required[v] *= plain.has(u, v) && required[u] != 0 ? 0 : 1;
    allowed[v] = required[v] != 0;
    presets[v] = allowed[v] ? kIn : kOut;
  }
  std::vector<double> weights(choices.one_in(3) ? n : 0);
  const int span = choices.among({1, 1, 80, 1000});
  for (double& weight : weights) {
    weight = static_cast<double>(choices.noise(10));
    weight = std::ldexp(weight, static_cast<int>(choices.noise(span)));
  }
  Numbers order(n);
  std::iota(order.begin(), order.end(), 1);
  for (size_t i = choices.one_in(2) ? 1 : n; i < n; ++i)
    std::swap(order[i], order[choices.noise(i + 1)]);
  const bool by_order = choices.one_in(5);
  const SetOptions options{make_partition(choices), choices.among({0U, 1U, 1U, 2U}), weights};
  std::vector<uint8_t> state = on_any_threads(choices, [&] {
    std::vector<uint8_t> found = presets;
    by_order ? take_in_order(graph, order, found) : find_independent_set(graph, options, found);
    return found;
  });

  Numbers member(n);
  const auto is_right = [&] {
    for (size_t v = 0; v < n; ++v) member[v] = state[v] == kIn ? 1 : 0;
    for (size_t v = 0; v < n; ++v) {
      if (presets[v] != kUndecided && member[v] != required[v]) return false;
    }
    return plain.clashes(member) == 0 &&
           plain.extended(by_order ? required : member, order, allowed) == member;
  };
  const SetRules rules{presets, by_order ? Span<const uint32_t>(order) : Span<const uint32_t>()};
  CHECK(is_right() && audit_set(graph, state, rules) == nullptr);
  const Numbers rough = plain.extended(required, order, allowed);
  const SetProof proof =
      prove_heaviest(graph, {weights, presets, rough, choices.among({0U, 1U, 2U})});
  double lead = 0;
  double total = 0;
  for (size_t v = 0; v < n; ++v) {
    lead += weight_of(weights, v) * (static_cast<double>(member[v]) - rough[v]);
    total += weight_of(weights, v) * member[v];
  }
  CHECK(proof.bound >= total * (1 - 1e-12) && (!proof.is_heaviest || lead <= total * 1e-12));

  for (size_t changes = n == 0 ? 0 : 1 + choices.below(2); changes > 0; --changes) {
    uint8_t& cell = state[choices.below(n)];
    cell = cell == kIn ? kOut : kIn;
  }
  // Or else a set that is sound but for the order.
  for (size_t v = by_order && choices.one_in(2) ? 0 : n; v < n; ++v) state[v] = presets[v];
  if (state == presets) find_independent_set(graph, {options.partition, 0}, state);
  CHECK((audit_set(graph, state, rules) == nullptr) == is_right());
}

std::vector<double> make_chances(size_t n, Choices& choices) {
  std::vector<double> chances(choices.one_in(2) ? n : 0);
  const size_t span = choices.among({1, 8, 2090});
  for (double& chance : chances)
    chance = std::ldexp(1.5, 1020 - static_cast<int>(choices.noise(span)));
  return chances;
}

template <class AnyGraph>
void try_draws(const AnyGraph& graph, const PlainGraph& plain, Choices& choices) {
  const size_t n = plain.n;
  const std::vector<double> chances = make_chances(n, choices);
  const DrawOptions options{choices.among<size_t>({1, 2, 5, 33}), chances, 1};
  const std::vector<uint8_t> presets(n, kUndecided);
  std::vector<int32_t> member = on_any_threads(choices, [&] {
    std::vector<int32_t> found(n * options.times);
    draw_sets(conflicts_of(graph), presets, options, found);
    return found;
  });
  if (n == 0) return;
  const size_t draw = choices.below(options.times);
  Numbers order(n);
  RandomOrders(chances, Random(options.seed)).write(draw, order);
  const Numbers expected = plain.extended(Numbers(n, 0), order, std::vector<bool>(n, true));
  CHECK(Numbers(&member[draw * n], &member[draw * n] + n) == expected);
  member[choices.noise(member.size())] ^= 1;
  CHECK(audit_draws(graph, member, presets) != nullptr);
}

void try_clusters(const Graph& graph, const PlainGraph& plain, Choices& choices) {
  const size_t n = plain.n;
  const std::vector<double> chances = make_chances(n, choices);
  const uint32_t radius = choices.among({1, 2, 3, 9});
  Numbers center = on_any_threads(choices, [&] {
    Numbers found(2 * n);
    draw_clusters(graph, std::nullopt, radius, {2, chances, 1}, found);
    return found;
  });
  center.resize(n);
  CHECK(plain.has_clusters(center, radius));
  if (n == 0) return;
  // The audit must tell a harmless change from a fault.
  const size_t v = choices.below(n);
  center[v] = choices.one_in(2) ? v + 1 : center[choices.noise(n)];
  const Numbers depth = plain.depths_in(center);
  CHECK((audit_clusters(graph, {n, radius, center, depth}) == nullptr) ==
        plain.has_clusters(center, radius));
}

// Copies of a graph, with their vertices interleaved, must each get the result of the original.
void try_by_groups(const Graph& graph, const PlainGraph& plain, Choices& choices) {
  const size_t copies = plain.n > 70 ? 1 : 1 + choices.below(3);
  PlainGraph all(copies * plain.n);
  Numbers group(all.n);
  for (size_t v = 0; v < all.n; ++v) {
    group[v] = 1 + v % copies;
    for (const uint32_t u : plain.around(v / copies)) all.join(v, u * copies + v % copies);
  }
  const OwnedGraph whole = read_graph(all, choices);
  const size_t distance = choices.among({1, 1, 2});
  const ColorOptions coloring{make_partition(choices), choices.among({0U, 1U}), {}, 0, true};
  const SetOptions choosing{coloring.partition, coloring.effort};
  const auto found = on_any_threads(choices, [&] {
    std::pair<Numbers, std::vector<uint8_t>> both{Numbers(all.n), std::vector<uint8_t>(all.n)};
    solve_by_groups(whole.view(), std::nullopt, distance, group,
                    [&](Part& part, const Conflicts& own) {
                      const Span<Color> color = part.gather<Color>(both.first);
                      const Span<uint8_t> state = part.gather<uint8_t>(both.second);
                      color_graph(own, coloring, color);
                      choose_set(own, choosing, {}, state);
                      part.scatter<Color>(color, both.first);
                      part.scatter<uint8_t>(state, both.second);
                      return 0;
                    });
    return both;
  });
  Numbers color(plain.n);
  std::vector<uint8_t> state(plain.n);
  color_graph(Conflicts::of(graph, std::nullopt, distance), coloring, color);
  choose_set(Conflicts::of(graph, std::nullopt, distance), choosing, {}, state);
  for (size_t v = 0; v < all.n; ++v)
    CHECK(found.first[v] == color[v / copies] && found.second[v] == state[v / copies]);
}

template <class AnyGraph>
void try_problem(const AnyGraph& graph, const PlainGraph& plain, Choices& choices) {
  if (choices.one_in(8)) return try_draws(graph, plain, choices);
  choices.one_in(2) ? try_set(graph, plain, choices) : try_coloring(graph, plain, choices);
}

void try_groups(Choices& choices) {
  PlainGraph plain(1 + choices.below(120));
  const size_t groups = choices.below(40);
  PlainGraph memberships(plain.n + groups);
  Numbers members;
  for (size_t g = 0; g < groups; ++g) {
    // A group may repeat the one before.
    for (size_t i = 0, size = choices.one_in(3) ? 0 : choices.among({2, 3, 9, 30}); i < size; ++i) {
      members.resize(i + 1);
      members[i] = g % 2 == 0 && i > 0 ? (members[0] + i) % plain.n : choices.noise(plain.n);
    }
    plain.join_all(members);
    for (const uint32_t v : members) memberships.join(v, plain.n + g);
  }
  const OwnedGraph graph = read_graph(memberships, choices);
  try_problem(Groups::of_items(graph.view(), plain.n), plain, choices);
}

void try_keys(Choices& choices) {
  const size_t n = choices.below(choices.among({20, 256, 1200}));
  const size_t distinct = choices.among({1, 5, 40, 5000});
  const size_t run = choices.among({1, 1, 20});
  const size_t heavy_one_in = choices.among({1000, 2});
  const uint64_t stride = choices.among({1, 1, 300'007});
  std::vector<uint64_t> keys(n);
  for (size_t i = 0; i < n; ++i) {
    const uint64_t fresh = choices.noise(heavy_one_in) == 0 ? 0 : choices.noise(distinct) * stride;
    keys[i] = i > 0 && choices.noise(run) > 0 ? keys[i - 1] : fresh;
  }
  if (choices.one_in(8)) std::sort(keys.begin(), keys.end());
  const GroupOptions options{choices.one_in(3) ? Method::paper : Method::tuned,
                             Random(choices.below(256)),
                             {choices.one_in(8), choices.one_in(8), choices.one_in(8)}};

  std::map<uint64_t, uint32_t> known;
  Numbers id(n);
  for (size_t i = 0; i < n; ++i) id[i] = known.try_emplace(keys[i], known.size() + 1).first->second;
  const auto order_by = [n](const auto& values) {
    Numbers order(n);
    std::iota(order.begin(), order.end(), 1);
    std::stable_sort(order.begin(), order.end(),
                     [&](auto a, auto b) { return values[a - 1] < values[b - 1]; });
    return order;
  };
  const std::vector<int32_t> integers(keys.begin(), keys.end());
  const Column column = choices.one_in(2) ? Column{Column::Type::word64, keys.data()}
                                          : Column{Column::Type::word32, integers.data()};
  const std::array<Numbers, 4> found = on_any_threads(choices, [&] {
    std::array<Numbers, 4> out{Numbers(n), Numbers(n), Numbers(n), Numbers()};
    group_ids({&column, 1}, out[0], options);
    group_order({&column, 1}, out[1], options);
    integer_order(integers, out[2], options);
    const LabelIndex index({words_in(keys)}, options);
    index.numbers(0).for_each_stretch(0, n, [&](size_t /*first*/, Span<uint64_t> numbers) {
      out[3].insert(out[3].end(), numbers.begin(), numbers.end());
    });
    return out;
  });
  CHECK(found[0] == id && found[1] == order_by(id) && found[2] == order_by(integers) &&
        found[3] == id);

  const RowMoves moves(found[1]);
  Numbers visits(n, 0);
  for (size_t task = 0; task < moves.tasks(); ++task) {
    moves.for_each_stretch(task, visits.data(), [&](size_t begin, size_t end) {
      for (size_t i = begin; i < end; ++i) ++visits[i];
    });
  }
  CHECK(visits == Numbers(n, 1));
}

}  // namespace

void try_case(Choices& choices) {
  const size_t kind = choices.below(15);
  choices.reseed();
  const SmallKnobs knobs(choices);
  if (kind == 0) return try_keys(choices);
  if (kind == 1) return try_groups(choices);
  if (kind == 12) return try_schedules(choices);
  if (kind >= 13) return try_units(choices);
  const PlainGraph plain = make_graph(choices);
  if (kind >= 9) return try_edges(plain, choices);
  const OwnedGraph graph = read_graph(plain, choices);
  if (kind == 2)
    return try_problem(Groups::within_two_steps(graph.view()), plain.squared(), choices);
  if (kind == 8)
    return (choices.one_in(3) ? try_by_groups : try_clusters)(graph.view(), plain, choices);
  try_problem(graph.view(), plain, choices);
}
