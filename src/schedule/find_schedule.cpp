#include "schedule/find_schedule.h"

#include <cmath>

#include "schedule/anneal.h"

namespace whp {
namespace {

// One call, with a method for each stage.
class SchedulePipeline {
 public:
  SchedulePipeline(const Graph& graph, const ScheduleAim& aim, const ColorOptions& rules,
                   Span<uint32_t> slot)
      : graph_(graph), aim_(aim), rules_(rules), tariff_(graph, aim, rules), best_(slot) {}

  // The searches set out from the aim's start if there is one, and the given slots are the
  // fallback.
  void construct() {
    origin_ = with_presets(best_);
    if (!aim_.start.empty()) {
      const Buffer<uint32_t> fallback = std::exchange(origin_, with_presets(aim_.start));
      offer(origin_);
      offer(fallback);
    }
    place_greedily(tariff_, rules_.partition.random.named("greedy slots"), origin_);
    is_origin_valid_ = offer(origin_);
  }

  void improve(unsigned level) {
    const Phase phase("annealing");
    const uint64_t steps = steps_at(level);
    const uint64_t cells = uint64_t{graph_.size()} * aim_.slots;
    const uint64_t runs = std::max(aim_.start.empty() ? 1 : tuning::kLeastRepairRuns,
                                   1 + steps / (tuning::steps_per_run() * cells));
    const std::array<Buffer<uint32_t>, tuning::kAnnealers> found = candidates();
    for (uint64_t run = 0; run < runs && cost_ > 0; ++run) {
      for_each_task(found.size(), [&](size_t annealer) {
        const Plan plan = plan_of(run, annealer);
        copy(plan.first, found[annealer].data());
        const Random random =
            rules_.partition.random.named("annealing").fork(level).fork(run).fork(annealer);
        anneal(tariff_, {steps / runs, plan.may_breach, random}, found[annealer],
               [&](double share) {
                 report_search((static_cast<double>(run) + share) / static_cast<double>(runs),
                               level, std::max(level, rules_.effort));
               });
      });
      for (const Buffer<uint32_t>& slot : found) offer(slot);
    }
  }

  double cost() const { return cost_; }

  void audit() const {
    if (tuning::spoil_results() != 0) fill(best_, 0U);
    require_no_fault(audit_schedule(graph_, aim_, audited_rules(), best_), rules_.partition.seed);
  }

 private:
  uint64_t steps_at(unsigned level) const {
    const uint64_t size =
        size_of(graph_) + graph_.size() * uint64_t{aim_.slots} / tuning::kCellsPerStep;
    const uint64_t steps =
        std::min<uint64_t>(tuning::kScheduleStepsPerSize * size, tuning::most_schedule_steps()) +
        tuning::kSchedulePasses * size;
    return level == 1 ? steps : at_level(tuning::kLongScheduleFactor * steps, level);
  }

  struct Plan {
    Span<const uint32_t> first;
    bool may_breach;
  };

  // Runs that keep the rules are the faster kind, but reach far only if nothing but clashes is
  // forbidden. So some runs always may break rules on their way, and more of them if there are
  // seats or a start. One annealer goes on from the best schedule, and the other begins anew.
  Plan plan_of(uint64_t run, size_t annealer) const {
    const bool has_best = cost_ < HUGE_VAL;
    const bool can_keep_rules = has_best && tariff_.forbids_only_clashes;
    if (!aim_.start.empty())
      return annealer == 0 && has_best ? Plan{best_, !can_keep_rules || run % 2 == 1}
                                       : Plan{origin_, true};
    if (annealer == 0) return {has_best ? Span<const uint32_t>(best_) : origin_, !can_keep_rules};
    return {origin_,
            !can_keep_rules || !is_origin_valid_ || run % 2 == 1 || !rules_.capacity.empty()};
  }

  std::array<Buffer<uint32_t>, tuning::kAnnealers> candidates() const {
    std::array<Buffer<uint32_t>, tuning::kAnnealers> all;
    for (Buffer<uint32_t>& slot : all) slot = Buffer<uint32_t>(graph_.size());
    return all;
  }

  // A vertex loses a slot that it may not have.
  Buffer<uint32_t> with_presets(Span<const uint32_t> slot) const {
    return tabulate(slot.size(), [&](size_t v) {
      if (!rules_.presets.empty() && rules_.presets[v] != 0) return rules_.presets[v];
      return rules_.bans.has(v, slot[v]) ? 0 : slot[v];
    });
  }

  ColorRules audited_rules() const {
    return {rules_.presets, rules_.bans.lists(), aim_.slots,
            false,          rules_.weights,      rules_.capacity};
  }

  // Keeps a schedule if it is the best so far, and returns whether it is valid.
  bool offer(Span<const uint32_t> slot) {
    if (audit_schedule(graph_, aim_, audited_rules(), slot) != nullptr) return false;
    if (const double cost = schedule_cost(graph_, aim_, slot);
        cost < cost_ * (1 - tuning::kLeastSaving)) {
      cost_ = cost;
      copy(slot, best_.data());
    }
    return true;
  }

  const Graph& graph_;
  const ScheduleAim& aim_;
  const ColorOptions& rules_;
  Tariff tariff_;
  Buffer<uint32_t> origin_;
  bool is_origin_valid_ = false;
  Span<uint32_t> best_;
  double cost_ = HUGE_VAL;
};

}  // namespace

double find_schedule(const Graph& graph, const ScheduleAim& aim, const ColorOptions& rules,
                     unsigned persistence, Span<uint32_t> slot) {
  const Phase phase("schedule");
  SchedulePipeline pipeline(graph, aim, rules, slot);
  pipeline.construct();
  const auto wants = [&](unsigned level) {
    return pipeline.cost() > 0 &&
           level <= (pipeline.cost() == HUGE_VAL ? persistence : rules.effort);
  };
  for (unsigned level = 1; wants(level); ++level) pipeline.improve(level);
  if (pipeline.cost() < HUGE_VAL) pipeline.audit();
  return pipeline.cost();
}

}  // namespace whp
