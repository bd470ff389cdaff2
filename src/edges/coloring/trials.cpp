// Effort 0 of edge coloring. In a round, each open edge draws a color that both its ends lack, and
// keeps it unless an earlier edge drew the same at one of them.
//
// A draw takes constant time: it looks at a few random words of bits, first among the least
// possible colors and then above them. After a few rounds that covers all 2D - 1 colors, for a
// largest degree of D. An edge could have only one of those left, but only if its ends had no
// color in common, and colors that were drawn at random leave a constant share free. So a round
// settles a constant share of its edges, and edges/base/pieces.h gives the linear work.
#include "edges/base/pieces.h"
#include "edges/coloring/job.h"
#include "edges/coloring/used_colors.h"

namespace whp {
namespace {

struct Trial {
  Edge ends;
  uint32_t edge;
  uint32_t color;
};

class TrialRounds {
 public:
  TrialRounds(const EdgeJob& job, Span<uint32_t> color)
      : least_(job.least_palette()),
        safe_(job.safe_palette()),
        color_(color),
        used_(job.list, job.degree, safe_, color) {}

  // Returns the edges that stay open.
  Buffer<Trial> round(Span<Trial> open, size_t number, Random random) {
    count(Counter::rounds);
    const size_t halvings = tuning::kWideningRounds - std::min(number, tuning::kWideningRounds);
    const size_t widest = std::min<size_t>(safe_, least_ + 1 + ((safe_ - least_) >> halvings));
    // Two claims that meet in a cell by chance only cost the later edge a round.
    const Span<uint32_t> claims = claims_.scratch(tuning::kCellsPerTrial * open.size());
    fill(claims, kAbsent);
    const auto claim = [=](Vertex v, uint32_t color) -> uint32_t& {
      return claims[random.below(claims.size(), uint64_t{color + 1} << 32 | v)];
    };
    parallel_for(open.size(),
                 [&](size_t i) { open[i].color = draw(open[i].ends, widest, random.fork(i)); });
    parallel_for(open.size(), [&](size_t i) {
      const auto [ends, edge, color] = open[i];
      if (color == kAbsent) return;
      for (const Vertex v : {ends.from, ends.to}) lower_shared<uint32_t>(claim(v, color), i);
    });
    parallel_for(open.size(), [&](size_t i) {
      const auto [ends, edge, color] = open[i];
      if (color == kAbsent || claim(ends.from, color) != i || claim(ends.to, color) != i) return;
      color_[edge] = color;
    });
    parallel_for(open.size(), [&](size_t i) {
      if (color_[open[i].edge] != kAbsent) used_.add(open[i].ends, open[i].color);
    });
    return values_if<Trial>(open,
                            [&](const Trial& trial) { return color_[trial.edge] == kAbsent; });
  }

 private:
  uint32_t draw(Edge ends, size_t widest, Random random) const {
    for (size_t look = 0; look < tuning::kWordsPerTrial; ++look) {
      const uint32_t color = free_color_near(ends, 0, least_, random.bits(look));
      if (color != kAbsent) return color;
    }
    if (!note_if(Route::color_above_degree, widest > least_)) return kAbsent;
    return free_color_near(ends, least_, widest, random.bits(tuning::kWordsPerTrial));
  }

  // The next free one from a random color of the range, within that color's word.
  uint32_t free_color_near(Edge ends, size_t begin, size_t end, uint64_t bits) const {
    const size_t start = begin + scale_to(bits, end - begin);
    const uint64_t free = used_.free_bits(ends, start / 64) & bits_between(start / 64, begin, end);
    if (free == 0) return kAbsent;
    const uint64_t later = free & UINT64_MAX << start % 64;
    return start / 64 * 64 + lowest_bit(later != 0 ? later : free);
  }

  size_t least_;
  size_t safe_;
  Span<uint32_t> color_;
  UsedColors used_;
  Buffer<uint32_t> claims_;
};

}  // namespace

void color_by_trials(const EdgeJob& job, Span<uint32_t> color) {
  TrialRounds rounds(job, color);
  const Random random = job.random.named("trials");
  for_each_piece(job.list, [&](Block piece) {
    const auto is_open = [&](size_t i) {
      return !job.list.is_loop(piece.begin + i) && color[piece.begin + i] == kAbsent;
    };
    Buffer<Trial> open = filter(piece.size(), is_open, [&](size_t i) {
      return Trial{job.list[piece.begin + i], static_cast<uint32_t>(piece.begin + i), kAbsent};
    });
    for (size_t round = 0; !open.empty(); ++round)
      open = rounds.round(open, round, random.fork(piece.index).fork(round));
  });
}

}  // namespace whp
