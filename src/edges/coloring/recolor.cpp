// Making room for the edges that first fit has left, by the proofs of three theorems.
//
// * Konig: if one end lacks the color a and the other b, flipping the chain of a and b at one end
//   frees a color at both. It fails only if the chain ends at the other, which takes an odd cycle.
// * Vizing and Shannon: a *fan* fails only with at most D colors, for a largest degree of D; or if
//   edges repeat, with fewer than 3D / 2, rounded down.
//
// Where both fail, a random move hands the problem to another edge. A chain can have n edges, so
// the work is O(m (n + D^2)) at worst. Chains with a preset edge cannot be flipped, so with presets
// no theorem holds, and the palette may grow to the safe one.
#include <deque>

#include "edges/base/tuning.h"
#include "edges/coloring/table.h"
#include "primitives/marks.h"

namespace whp {
namespace {

class Recoloring {
 public:
  Recoloring(const EdgeJob& job, uint32_t palette, Span<uint32_t> color)
      : job_(job),
        palette_(palette),
        room_(job.presets.empty() ? job.max_degree + job.max_degree / 2 : job.safe_palette()),
        table_(job, room_, color),
        first_to_lack_(room_),
        random_(job.random.named("recoloring")) {}

  // Each palette is searched for half as long as the one before. Beyond the largest degree, only
  // an edge that did not fit adds a color, which keeps to the theorems.
  void run(std::deque<uint32_t> left, uint64_t steps) {
    const uint32_t first_palette = palette_;
    for (; steps > 0 && palette_ < room_; steps /= 2) {
      const bool has_failed = search(left, steps);
      if (left.empty()) return;
      if (has_failed || palette_ == job_.max_degree) ++palette_;
    }
    for (const uint32_t e : left) {
      while (!fit(e)) {
        if (palette_ == room_) throw InternalError("An edge found no color within the bound.");
        note(Route::palette_grown);
        palette_ += std::min(room_ - palette_,
                             1 + (palette_ - first_palette) / tuning::kPaletteGrowthParts);
      }
    }
  }

 private:
  // An edge from the fan's center to a `tip`. An earlier tip, its `parent`, lacks the edge's color.
  struct Blade {
    Vertex tip;
    uint32_t edge;
    uint32_t parent;
  };

  // Returns whether some edge did not fit at once.
  bool search(std::deque<uint32_t>& left, uint64_t steps) {
    const uint64_t start = table_.steps.used();
    const size_t count = left.size();
    bool has_failed = false;
    for (uint64_t used = 0; !left.empty() && used < steps; used = table_.steps.used() - start) {
      const uint32_t e = left.front();
      left.pop_front();
      if (!fit(e)) {
        has_failed = true;
        left.push_back(move_at_random(e));
      }
      report_progress(std::max(static_cast<double>(used) / static_cast<double>(steps),
                               1 - static_cast<double>(left.size()) / static_cast<double>(count)));
    }
    return has_failed;
  }

  Edge ends_in_any_order(uint32_t e) {
    const Edge ends = job_.list[e];
    return random_.below(2) == 0 ? ends : Edge{ends.to, ends.from};
  }

  // There is one at each end of an edge without a color.
  uint32_t any_free_color(Vertex v) {
    const uint32_t later = table_.free_color(v, v, random_.below(palette_), palette_);
    return later != kAbsent ? later : table_.free_color(v, v, 0, palette_);
  }

  bool fit(uint32_t e) {
    const Edge ends = ends_in_any_order(e);
    return fit_by_fan(e, ends.from, ends.to) || fit_by_chain(e, ends.from, ends.to);
  }

  bool fit_by_chain(uint32_t e, Vertex u, Vertex v) {
    const uint32_t color = any_free_color(u);
    if (!free_by_chain(v, color, any_free_color(v), u)) return false;
    note(Route::chain_flipped);
    table_.put(e, color);
    return true;
  }

  // Makes v lack `wanted` in place of `lacking`, unless the chain ends at the vertex `kept`.
  bool free_by_chain(Vertex v, uint32_t wanted, uint32_t lacking, Vertex kept) {
    const Vertex end = table_.trace(v, wanted, lacking);
    if (end == kAbsent || end == kept) return false;
    table_.flip();
    return true;
  }

  // The fan grows until a tip lacks a color that the center lacks too. Failing that, two tips that
  // lack one color serve: the center's chain ends at one of them at most, and flipping the other's
  // changes no blade on its way to the first. The chain comes last, as it may be long.
  bool fit_by_fan(uint32_t e, Vertex center, Vertex first_tip) {
    fan_.assign(1, {first_tip, e, kAbsent});
    if (turn_if_free(center, 0)) return true;
    tips_.clear(job_.list.n);
    tips_.add(first_tip);
    lacked_.clear(room_);
    uint32_t shared_color = kAbsent;
    uint32_t second_to_lack = kAbsent;
    for (uint32_t i = 0; i < fan_.size(); ++i) {
      const Vertex tip = fan_[i].tip;
      for (uint32_t color = table_.free_color(tip, tip, 0, palette_); color != kAbsent;
           color = table_.free_color(tip, tip, color + 1, palette_)) {
        if (lacked_.has(color)) {
          shared_color = color;
          second_to_lack = i;
          break;
        }
        lacked_.add(color);
        first_to_lack_[color] = i;
        const uint32_t edge = table_.edge_at(center, color);
        const Vertex next = job_.list.other_end(edge, center);
        if (job_.is_preset(edge) || tips_.has(next)) continue;
        tips_.add(next);
        fan_.push_back({next, edge, i});
        if (note_if(Route::fan_turned, turn_if_free(center, fan_.size() - 1))) return true;
      }
    }
    if (shared_color == kAbsent) return false;
    const uint32_t wanted = any_free_color(center);
    for (const uint32_t i : {first_to_lack_[shared_color], second_to_lack}) {
      if (!note_if(Route::fan_with_chain, free_by_chain(fan_[i].tip, wanted, shared_color, center)))
        continue;
      turn(i, wanted);
      return true;
    }
    return false;
  }

  bool turn_if_free(Vertex center, uint32_t blade) {
    const uint32_t color = table_.free_color(center, fan_[blade].tip, 0, palette_);
    if (color != kAbsent) turn(blade, color);
    return color != kAbsent;
  }

  // The blade takes the color, and hands its own to its parent, and so on to the first.
  void turn(uint32_t blade, uint32_t color) {
    for (; blade != 0; blade = fan_[blade].parent) {
      const uint32_t old = table_.take(fan_[blade].edge);
      table_.put(fan_[blade].edge, std::exchange(color, old));
    }
    table_.put(fan_[0].edge, color);
  }

  // The edge takes a color that one end lacks, from the edge that has it at the other. Or a chain
  // changes what one end lacks. Returns the edge that is now without a color.
  uint32_t move_at_random(uint32_t e) {
    note(Route::edge_evicted);
    const Edge ends = ends_in_any_order(e);
    const uint32_t color = any_free_color(ends.from);
    const uint32_t holder = table_.edge_at(ends.to, color);
    if (holder == kAbsent || job_.is_preset(holder) || random_.below(2) == 0) {
      free_by_chain(ends.from, random_.below(palette_), color, kAbsent);
      return e;
    }
    table_.put(e, table_.take(holder));
    return holder;
  }

  const EdgeJob& job_;
  uint32_t palette_;
  uint32_t room_;  // a palette in which fit() cannot fail
  ColorTable table_;
  std::vector<Blade> fan_;
  Marks tips_;
  Marks lacked_;
  Buffer<uint32_t> first_to_lack_;
  RandomStream random_;
};

}  // namespace

void color_by_recoloring(const EdgeJob& job, Span<const uint32_t> left, uint32_t palette,
                         uint64_t steps, Span<uint32_t> color) {
  Recoloring(job, palette, color).run({left.begin(), left.end()}, steps);
}

}  // namespace whp
