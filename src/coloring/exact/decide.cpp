#include "coloring/exact/decide.h"

#include <optional>
#include <queue>
#include <set>

#include "coloring/bounds/largest_clique.h"
#include "coloring/exact/encoding.h"
#include "coloring/greedy/orders.h"

namespace whp {
namespace {

class Decision {
 public:
  Decision(const Instance& instance, Color colors, Budget& budget, Refutation* proof)
      : in_(instance),
        colors_(colors),
        budget_(budget),
        proof_(proof),
        state_(instance.graph.size(), kInCore) {}

  Verdict run(Span<const Vertex> clique) {
    const uint64_t clauses = peel() * colors_;
    if (clauses > std::min<uint64_t>(tuning::most_clauses(), budget_.left()))
      return Verdict::unknown;
    order_core(clique);
    // Without a core no formula is made, since `colors_` could be any number.
    const Verdict verdict =
        core_.empty() ? Verdict::possible : race(list_problem(), price(clauses));
    if (verdict == Verdict::possible) color_peeled();
    return verdict;
  }

 private:
  enum State : uint8_t { kInCore, kOrdered, kPeeled, kFixed };

  // What a step of a solver costs. Many clauses outgrow the cache. Many vertices are worse, since
  // then the variables and the heap miss it too.
  uint64_t price(uint64_t clauses) const {
    const uint64_t by_vertices = 1 + core_.size() / tuning::kVerticesPerPrice;
    return std::clamp<uint64_t>(by_vertices, clauses > tuning::kCachedClauses ? 2 : 1,
                                tuning::kHighestPrice);
  }

  // Returns the vertices and edges of the core. A fixed vertex counts so many more neighbors that
  // it is never peeled.
  uint64_t peel() {
    const Color enough = std::min<size_t>(colors_, in_.bans.most_excluded(in_.graph) + 1);
    const auto extra = tabulate(state_.size(), [&](size_t v) -> uint32_t {
      return in_.fixed[v] != 0 ? enough : in_.bans[v].size();
    });
    const auto [order, degree] = smallest_last(in_.graph, extra);
    budget_.charge(size_of(in_.graph));
    size_t left = order.size();
    for (; left > 0 && degree[order[left - 1]] < enough; --left) state_[order[left - 1]] = kPeeled;
    peeled_.assign(order.begin() + left, order.end());
    uint64_t size = 0;
    for (const Vertex v : order.slice(0, left)) {
      if (in_.fixed[v] != 0) state_[v] = kFixed;
      size += in_.fixed[v] != 0 ? 0 : 1 + degree[v];
    }
    return size;
  }

  // The clique, and then always the vertex with most neighbors so far, which is the most
  // constrained.
  void order_core(Span<const Vertex> clique) {
    std::vector<uint32_t> links(state_.size(), 0);
    std::priority_queue<std::tuple<uint32_t, size_t, Vertex>> waiting;
    const auto append = [&](Vertex v) {
      if (state_[v] != kInCore) return;
      state_[v] = kOrdered;
      core_.push_back(v);
      for (const Vertex u : budget_.read(in_.graph, v)) {
        if (state_[u] == kInCore) waiting.emplace(++links[u], in_.graph.degree(u), u);
      }
    };
    for (Vertex v = 0; v < state_.size(); ++v) {
      if (state_[v] == kInCore) waiting.emplace(0, in_.graph.degree(v), v);
    }
    for (const Vertex v : clique) append(v);
    while (!waiting.empty()) {
      const Vertex v = std::get<2>(waiting.top());
      waiting.pop();
      append(v);
      budget_.spend(tuning::kStepsPerHeapTurn);
    }
  }

  ListProblem list_problem() {
    ListProblem problem{colors_, {}, {}};
    std::vector<uint32_t> place(state_.size(), UINT32_MAX);
    for (const Vertex v : core_) {
      std::vector<uint32_t>& earlier = problem.earlier.emplace_back();
      std::vector<Color>& barred = problem.barred.emplace_back();
      for (const Color c : in_.bans[v]) {
        if (c <= colors_) barred.push_back(c);
      }
      for (const Vertex u : budget_.read(in_.graph, v)) {
        if (place[u] != UINT32_MAX) earlier.push_back(place[u]);
        if (state_[u] == kFixed && in_.color[u] <= colors_) barred.push_back(in_.color[u]);
      }
      place[v] = problem.earlier.size() - 1;
    }
    return problem;
  }

  Verdict race(const ListProblem& problem, uint64_t price) {
    struct alignas(64) Racer {
      std::optional<Encoding> encoding;  // its formula goes to the solver
      std::optional<Solver> solver;
      Verdict verdict = Verdict::unknown;
      uint64_t steps = 0;
    };
    std::array<Racer, 2> racers;
    while (!budget_.spent()) {
      const uint64_t slice = std::min<uint64_t>(tuning::proof_slice(), budget_.left());
      run_tasks(racers.size(), [&](size_t task) {
        Racer& racer = racers[task];
        if (!racer.solver) {
          racer.encoding = encode_coloring(problem, task == 1, proof_ != nullptr);
          racer.solver.emplace(std::move(racer.encoding->formula));
        }
        Budget share(slice);
        racer.verdict = racer.solver->run(share);
        racer.steps = share.used();
      });
      budget_.charge(price * std::max(racers[0].steps, racers[1].steps));
      count(Counter::rounds);
      for (const Racer& racer : racers) {
        if (racer.verdict == Verdict::possible) write_back(problem, racer.solver->formula());
        if (racer.verdict == Verdict::impossible && proof_ != nullptr)
          write_proof(*racer.encoding, racer.solver->formula());
        if (racer.verdict != Verdict::unknown) return racer.verdict;
      }
      if (racers[0].solver->has_full_log() && racers[1].solver->has_full_log()) break;
    }
    return Verdict::unknown;
  }

  void write_back(const ListProblem& problem, const Formula& solution) {
    for (uint32_t i = 0; i < core_.size(); ++i) {
      Color color = 1;
      while (color < colors_ && !solution.is_true(has_color(problem, i, color))) ++color;
      in_.color[core_[i]] = color;
    }
  }

  void write_proof(const Encoding& encoding, const Formula& refuted) {
    *proof_ = {{}, core_, encoding.alike, encoding.meanings, refuted.log()->trimmed()};
    proof_->witness = witness_of(*proof_);
  }

  // The vertices of which a premise says that they have some color, and for each color that one of
  // them is said not to have, a fixed neighbor that takes it away.
  std::vector<Vertex> witness_of(const Refutation& proof) {
    using Meaning = Refutation::Meaning;
    std::set<Vertex> witness;
    std::vector<Meaning> barred;
    const auto meaning_of = [&](Literal literal) { return proof.meanings[variable_of(literal)]; };
    for (size_t step = 0; step < proof.derivation.size(); ++step) {
      if (!proof.derivation.reasons(step).empty()) continue;
      const Span<const Literal> premise = proof.derivation.clause(step);
      const Meaning first = meaning_of(premise[0]);
      if (first.kind != Meaning::kHas) continue;
      if (std::none_of(premise.begin(), premise.end(), is_negated)) {
        witness.insert(core_[first.place]);
      } else if (premise.size() == 1) {
        barred.push_back(first);
      }
    }
    for (const Meaning& ban : barred) {
      const Vertex v = core_[ban.place];
      if (witness.count(v) == 0 || in_.bans.has(v, ban.color)) continue;
      const Neighbors list = budget_.read(in_.graph, v);
      const auto takes_it = [&](Vertex u) {
        return state_[u] == kFixed && in_.color[u] == ban.color;
      };
      witness.insert(*std::find_if(list.begin(), list.end(), takes_it));
    }
    return {witness.begin(), witness.end()};
  }

  // The last to be peeled comes first, and each finds a color.
  void color_peeled() {
    for (const Vertex v : peeled_) in_.color[v] = 0;
    Marks taken;
    const auto color_of = [&](Vertex u) { return in_.color[u]; };
    for (const Vertex v : peeled_)
      in_.color[v] = first_free(taken, {budget_.read(in_.graph, v), in_.bans[v]}, color_of);
  }

  Instance in_;
  Color colors_;
  Budget& budget_;
  Refutation* proof_;
  std::vector<State> state_;
  std::vector<Vertex> peeled_;
  std::vector<Vertex> core_;
};

}  // namespace

Verdict decide_colors(const Instance& instance, Color colors, Span<const Vertex> clique,
                      Budget& budget, Refutation* proof) {
  // Setting up a solver takes several passes over the graph, so a budget short of one is hopeless.
  if (size_of(instance.graph) > budget.left()) return Verdict::unknown;
  const Phase phase("exact");
  const Verdict verdict = Decision(instance, colors, budget, proof).run(clique);
  note_if(Route::exact_coloring, verdict == Verdict::possible);
  note_if(Route::exact_proof, verdict == Verdict::impossible);
  return verdict;
}

bool search_exactly(ColorJob& job, Budget& budget) {
  const Instance& in = job.instance;
  const Budget part(budget.left() / tuning::kBriefProofParts);
  const std::vector<Vertex> clique =
      find_largest_clique(in.graph, in.color, job.highest + job.absent, part, part).vertices;
  job.lower_bound = std::max<Color>(job.lower_bound, clique.size());
  Color floor = std::max(job.floor, job.lower_bound - std::min(job.lower_bound, job.absent));
  Color highest = job.highest;
  const auto settles = [&](Color colors, Budget& steps) {
    const Verdict verdict = decide_colors(in, colors, clique, steps);
    if (verdict == Verdict::possible) highest = in.highest();
    if (verdict == Verdict::impossible) {
      floor = colors + 1;
      job.lower_bound = std::max(job.lower_bound, floor + job.absent);
    }
    return verdict != Verdict::unknown;
  };
  // If all that is wanted is a limit, then that is the one question to ask.
  if (job.limit > 0) {
    if (floor <= job.limit) settles(job.limit, budget);
    return highest < job.highest;
  }
  if (floor + tuning::kMostColorsPastClique < highest) return false;
  Budget raising(budget.left() / tuning::kRaisingParts);
  while (floor + 1 < highest && settles(floor, raising)) continue;
  budget.charge(raising.used());
  while (floor < highest && settles(highest - 1, budget)) continue;
  return highest < job.highest;
}

}  // namespace whp
