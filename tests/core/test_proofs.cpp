// The audits of proofs must refuse each kind of false one.
#include "audit/dead_ends.h"
#include "audit/refutations.h"
#include "audit/witnesses.h"
#include "check.h"
#include "coloring/exact/decide.h"

using namespace whp;

namespace {

using List = std::vector<uint32_t>;

OwnedGraph graph_of(size_t n, const std::vector<Edge>& edges) {
  std::vector<uint64_t> offsets{0};
  List targets;
  for (Vertex v = 0; v < n; ++v) {
    for (const auto [from, to] : edges) {
      if (from == v || to == v) targets.push_back(from + to - v);
    }
    std::sort(targets.begin() + static_cast<int64_t>(offsets.back()), targets.end());
    offsets.push_back(targets.size());
  }
  return {copy_of<uint64_t>(offsets), copy_of<Vertex>(targets)};
}

// A ring of five, and a hub that is joined to it all. It needs four colors, and every edge for
// that.
const std::vector<Edge> kWheel{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0},
                               {5, 0}, {5, 1}, {5, 2}, {5, 3}, {5, 4}};

Refutation refutation_of(const Graph& graph, List presets, Color limit) {
  const auto fixed = tabulate(graph.size(), [&](size_t v) -> uint8_t { return presets[v] != 0; });
  Budget budget(1 << 20);
  Refutation proof;
  CHECK(decide_colors({{presets, fixed, {}}, graph}, limit, {}, budget, &proof) ==
        Verdict::impossible);
  return proof;
}

}  // namespace

TEST("the audit of a pattern finds a missing edge or a repeated vertex") {
  const OwnedGraph wheel = graph_of(6, kWheel);
  const Conflicts pairs{wheel.view()};
  CHECK(audit_clique(pairs, List{0, 1, 5}) == nullptr &&
        audit_clique(pairs, List{0, 2, 5}) != nullptr);
  CHECK(audit_odd_cycle(pairs, List{0, 1, 2, 3, 4}) == nullptr);
  for (const List& wrong : {List{0, 1, 2}, List{0, 1, 2, 5}, List{0, 2, 5}, List{0}})
    CHECK(audit_odd_cycle(pairs, wrong) != nullptr);
  CHECK(audit_path(pairs, List{0, 1, 0, 1}) != nullptr);
  const OwnedGraph path = graph_of(4, {{0, 1}, {1, 2}, {2, 3}});
  const Conflicts near = Conflicts::of(path.view(), std::nullopt, 2);
  CHECK(audit_clique(near, List{0, 1, 2}) == nullptr &&
        audit_clique(near, List{0, 1, 3}) != nullptr);
}

TEST("a derivation holds only if each lemma follows, and it ends in nothing") {
  const auto is_sound = [](const List& lemma, const List& reasons, const List& last_reasons) {
    Derivation steps;
    for (const List& premise : {List{0, 2}, List{0, 3}, List{1, 2}, List{1, 3}}) steps.add(premise);
    steps.add(lemma, reasons);
    if (!last_reasons.empty()) steps.add({}, last_reasons);
    return audit_derivation(steps, 2) == nullptr;
  };
  CHECK(is_sound({0}, {0, 1}, {4, 2, 3}));
  CHECK(!is_sound({0}, {0}, {4, 2, 3}) && !is_sound({0}, {4}, {4, 2, 3}));
  CHECK(!is_sound({0}, {0, 1}, {2, 3}) && !is_sound({0}, {0, 1}, {}));
  CHECK(!is_sound({0, 4}, {0, 1}, {4, 2, 3}));
}

TEST("a refutation fails on a graph, a witness or rules that it is not true of") {
  const OwnedGraph wheel = graph_of(6, kWheel);
  const Refutation proof = refutation_of(wheel.view(), List(6, 0), 3);
  CHECK(audit_refutation({wheel.view()}, {{}, {}, 3}, proof) == nullptr);
  CHECK(audit_refutation({wheel.view()}, {{}, {}, 4}, proof) != nullptr);
  for (size_t e = 0; e < kWheel.size(); ++e) {
    std::vector<Edge> others = kWheel;
    others.erase(others.begin() + static_cast<int64_t>(e));
    CHECK(audit_refutation({graph_of(6, others).view()}, {{}, {}, 3}, proof) != nullptr);
  }

  const OwnedGraph path = graph_of(4, {{0, 1}, {1, 2}, {2, 3}});
  const List presets{1, 0, 0, 1};
  const Refutation whole = refutation_of(path.view(), presets, 2);
  CHECK(audit_refutation({path.view()}, {presets, {}, 2}, whole) == nullptr);
  CHECK(audit_refutation({path.view()}, {List{1, 0, 0, 2}, {}, 2}, whole) != nullptr);
  for (int64_t v = 0; v < 4; ++v) {
    Refutation fewer = whole;
    fewer.witness.erase(fewer.witness.begin() + v);
    CHECK(audit_refutation({path.view()}, {presets, {}, 2}, fewer) != nullptr);
  }
}

TEST("no meaning of the variables lets a proof rule out a graph that can be colored") {
  using Meaning = Refutation::Meaning;
  const OwnedGraph path = graph_of(3, {{0, 1}, {1, 2}});
  const List ban{1};
  const std::vector<Span<const uint32_t>> banned{ban, {}, {}};
  Refutation proof = refutation_of(graph_of(3, {{0, 1}, {1, 2}, {2, 0}}).view(), List(3, 0), 2);
  RandomStream draws(Random(1));
  for (size_t turn = 0; turn < 20000; ++turn) {
    for (Meaning& meaning : proof.meanings) {
      if (draws.below(4) != 0) continue;
      meaning = {static_cast<Meaning::Kind>(draws.below(4)), static_cast<uint32_t>(draws.below(3)),
                 static_cast<uint32_t>(1 + draws.below(2))};
    }
    CHECK(audit_refutation({path.view()}, {{}, banned, 2}, proof) != nullptr);
  }
}

TEST("a search tree must have tried each color that has room") {
  const OwnedGraph lone = graph_of(3, {});
  const std::vector<double> weights{2, 2, 2};
  const auto is_sound = [&](const std::vector<double>& capacity, const std::vector<Trial>& tree) {
    return audit_dead_ends({lone.view()}, {{}, {}, 2, false, weights, capacity}, tree) == nullptr;
  };
  const std::vector<Trial> tree{{0, 0, 0}, {1, 1, 1}, {2, 2, 2}};
  CHECK(is_sound({3}, tree) && !is_sound({4}, tree) && !is_sound({3, 2.5}, tree));
  CHECK(!is_sound({3}, {{0, 0, 0}, {1, 1, 1}}) &&
        !is_sound({3}, {{0, 0, 0}, {1, 1, 0}, {2, 2, 0}}));
}

TEST("a cover by cliques must be of cliques, cover all, and cost no more than the set") {
  const OwnedGraph path = graph_of(3, {{0, 1}, {1, 2}});
  const auto proves = [&](const List& member, const CliqueCover& cover) {
    return proves_heaviest(path.view(), {}, std::vector<uint8_t>(3, kUndecided), member, cover);
  };
  CHECK(proves({1, 0, 1}, {{0, 1, 2}, {2, 3}, {1, 1}}));
  CHECK(!proves({0, 1, 0}, {{0, 1, 2}, {2, 3}, {1, 1}}) &&
        !proves({0, 1, 0}, {{0, 1, 2}, {3}, {1}}));
  CHECK(!proves({0, 1, 0}, {{0, 1}, {2}, {1}}));
  CHECK(!proves({0, 1, 0}, {{0, 1, 1, 2, 1}, {2, 4, 5}, {1, 1, -1}}));
}
