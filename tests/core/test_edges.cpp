#include "audit/assignments.h"
#include "audit/edges.h"
#include "audit/matchings.h"
#include "cases.h"
#include "pairs/near.h"
#include "primitives/wide.h"

using namespace whp;

namespace {

using Flags = std::vector<int32_t>;
using Colors = std::vector<uint32_t>;

// A triangle with a tail, and a loop.
const std::vector<Edge> kKite{{0, 1}, {1, 2}, {2, 0}, {2, 3}, {0, 0}};

}  // namespace

TEST("wide integers carry, borrow and halve") {
  using Number = Wide<4>;
  const auto power = [](int place) { return shifted<Number>(1, place); };
  CHECK(power(192) - 1 + 1 == power(192) && power(192) - 1 < power(192));
  CHECK(half_of(power(128)) == power(127) && half_of(Number(-6)) == -3 && Number(-1) < 0);
  CHECK(shifted<Number>(3, 63) == power(63) + power(64) && shifted<Number>(8, -2) == 2);
  CHECK(0 - power(70) < 0 - power(69) && power(70) + 1 > power(70));
}

TEST("the audit of a matching finds each kind of fault") {
  const auto is_sound = [](const Flags& chosen) {
    return audit_matching({4, kKite}, chosen) == nullptr;
  };
  CHECK(is_sound({1, 0, 0, 1, 0}) && is_sound({0, 1, 0, 0, 0}));
  CHECK(!is_sound({1, 0, 0, 0, 0}) && !is_sound({1, 1, 0, 1, 0}) && !is_sound({0, 1, 0, 0, 1}));
}

TEST("a cover must cover, and proves only a matching that meets it") {
  const std::vector<double> values{3, 3, 3, 1, 0};
  WeightScale scale{{{0, 2, 0}}, 4};
  const auto verdict = [&](const Flags& chosen, std::vector<int64_t> price, int64_t of_set) {
    const Colors inside{0, 0, 0, kAbsent};
    const Cover<int64_t> cover{
        copy_of<int64_t>(price), copy_of<uint32_t>(inside), {{kAbsent, of_set}}};
    return audit_cover<int64_t>({4, kKite}, {values, false}, scale, chosen, cover);
  };
  const Flags best{1, 0, 0, 1, 0};
  CHECK(verdict(best, {1, 1, 1, 1}, 4).is_met);
  CHECK(verdict(best, {1, 1, 1, 1}, 3).fault != nullptr);
  CHECK(verdict(best, {3, 3, 3, -1}, 0).fault != nullptr);
  CHECK(!verdict(best, {1, 1, 1, 2}, 4).is_met);             // a pair that is not tight
  CHECK(!verdict({0, 1, 0, 0, 0}, {1, 1, 1, 1}, 4).is_met);  // a free vertex with a price
  CHECK(!verdict({0, 0, 0, 1, 0}, {0, 0, 0, 2}, 6).is_met);  // a set that is not full
  CHECK(verdict(best, {INT64_MAX, INT64_MAX, 1, 1}, 4).fault != nullptr);

  // These scales round a value, leave one out, let tiers touch, have a low bonus, and overflow.
  for (const WeightScale& wrong : std::vector<WeightScale>{{{{1, 2, 0}}, 4},
                                                           {{{0, 1, 0}}, 4},
                                                           {{{0, 1, 0}, {1, 2, 3}}, 9},
                                                           {{{0, 2, 0}}, 3},
                                                           {{{0, 2, 0}}, 60}}) {
    scale = wrong;
    CHECK(verdict(best, {99, 99, 99, 99}, 0).fault != nullptr);
  }
}

TEST("the audit of an edge coloring finds each kind of fault") {
  const auto is_sound = [](const Colors& color, const EdgeColorRules& rules = {}) {
    return audit_edge_coloring({4, kKite}, color, rules) == nullptr;
  };
  const Colors presets{0, 9, 0, 0, 0};
  CHECK(is_sound({1, 2, 3, 1, 0}) && is_sound({1, 2, 3, 5, 0}) &&
        is_sound({1, 9, 3, 1, 0}, {presets}));
  CHECK(!is_sound({1, 2, 3, 2, 0}) && !is_sound({1, 2, 0, 1, 0}) && !is_sound({1, 2, 3, 1, 4}));
  CHECK(!is_sound({1, 2, 3, 6, 0}) && !is_sound({1, 2, 3, 5, 0}, {{}, 0, true}));
  CHECK(!is_sound({1, 2, 3, 1, 0}, {presets}) && !is_sound({1, 2, 3, 4, 0}, {{}, 3}));
}

TEST("the audit finds a clash of any color, at either end") {
  const std::vector<Edge> edges{{0, 1}, {2, 3}, {1, 2}, {4, 1}};
  const auto is_sound = [&](const Colors& color) {
    return audit_edge_coloring({5, edges}, color, {{}, UINT32_MAX}) == nullptr;
  };
  for (const uint32_t c : {3U, 63U, 64U, 65U, 128U, 1U << 30}) {
    CHECK(is_sound({c, c, c + 1, c + 64}) && is_sound({c, c, c - 1, 1}));
    CHECK(!is_sound({c, 1, c, 2}) && !is_sound({1, c, c, 2}) && !is_sound({c, 1, 2, c}));
    CHECK(!is_sound({c, c + 1, c, c}));
  }
}

TEST("near pairs between two sides count all axes") {
  constexpr size_t kPoints = 300;
  const std::vector<double> cells = random_values<double>(5 * kPoints, 6);
  const NearOptions near{UINT32_MAX, {}, 100};
  const OwnedGraph graph =
      near_graph(space_of(cells, 5, 3), near, {Method::tuned, Random(1), {}})->finish();
  for (Vertex v = 0; v < kPoints; ++v) {
    std::vector<Vertex> expected;
    for (Vertex u = 0; u < kPoints; ++u) {
      double squares = 0;
      for (size_t a = 0; a < 5; ++a)
        squares += std::pow(cells[a * kPoints + u] - cells[a * kPoints + v], 2);
      if ((u < 100) != (v < 100) && squares <= 9) expected.push_back(u);
    }
    CHECK(same(graph.view().neighbors(v), expected));
  }
}

TEST("the audit of matched units finds each kind of fault, and accepts no false proof") {
  using Numbers = std::vector<double>;
  // Two treated units at 0 and 1, and controls at 1, 3 and 9, on a line and in a plane.
  for (const size_t axes : {1, 2}) {
    Numbers cells{0, 1, 1, 3, 9};
    cells.resize(5 * axes, 0);
    const std::vector<Role> role{Role::treated, Role::treated, Role::control, Role::control,
                                 Role::control};
    const Colors seekers{0, 1};
    const Colors targets{2, 3, 4};
    const Colors starts{0, 1, 2, 3};
    const AuditedSides sides{role,
                             Role::treated,
                             {seekers, Span<const uint32_t>(starts).slice(0, 3), 1},
                             {targets, starts, 1}};
    const auto verdict = [&](const Colors& center, const Numbers& prices,
                             std::optional<double> penalty, double within = HUGE_VAL,
                             const std::vector<uint8_t>& contested = {}) {
      return audit_sets(space_of(cells, axes, within), sides, center, {prices, penalty, contested});
    };
    const Colors best{0, 1, 0, 1, kAbsent};
    const Colors lone{kAbsent, 1, 1, kAbsent, kAbsent};
    CHECK(verdict(best, {2, 0, 0}, HUGE_VAL).is_best &&
          verdict(best, {2, 0, 0}, HUGE_VAL).distance == 3);
    CHECK(!verdict(best, {0, 0, 0}, HUGE_VAL).is_best &&
          !verdict(best, {3, 1, 1}, HUGE_VAL).is_best);
    CHECK(!verdict({0, 1, 0, kAbsent, 1}, {8, 6, 0}, HUGE_VAL).is_best);
    CHECK(!verdict({0, 1, 0, kAbsent, 1}, {2, 0, -6}, HUGE_VAL).is_best);
    CHECK(verdict(lone, {1, 0, 0}, 2, 2).is_best && !verdict(lone, {0, 0, 0}, HUGE_VAL).is_best);
    CHECK(!verdict(lone, {1, 0, 0}, 2, HUGE_VAL, {1, 0, 0}).is_best);  // more pairs are possible
    CHECK(verdict(best, {2, 0, 0}, 1.5, 1.5).fault != nullptr);
    CHECK(verdict({0, 0, 0, kAbsent, kAbsent}, {2, 0, 0}, HUGE_VAL).fault != nullptr);
    CHECK(verdict({0, kAbsent, 0, 0, kAbsent}, {2, 0, 0}, HUGE_VAL).fault != nullptr);
    CHECK(verdict({0, 1, 0, 1, 1}, {0, -2, -8}, std::nullopt).is_best);
    CHECK(!verdict({0, 1, 1, 0, 0}, {0, -2, -8}, std::nullopt).is_best);
    CHECK(!verdict({0, 1, 1, 0, 0}, {0, -9, -20}, std::nullopt).is_best);
    CHECK(verdict(best, {0, -2, -8}, std::nullopt).fault != nullptr);
  }
}
