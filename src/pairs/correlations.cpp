#include "pairs/correlations.h"

#include <cmath>
#include <numeric>

namespace whp {
namespace {

// Returns false, and leaves zeros, if the values that are present are all equal.
bool standardize(Span<const double> values, Span<double> scores) {
  double least = HUGE_VAL;
  double most = -HUGE_VAL;
  double present = 0;
  for (const double x : values) {
    least = std::min(least, x);  // which passes over NaN
    most = std::max(most, x);
    present += std::isnan(x) ? 0 : 1;
  }
  count_work(5 * values.size());
  if (least >= most) {
    std::fill(scores.begin(), scores.end(), 0);
    return false;
  }
  // Scaling by a power of two keeps the sums in range, and rounds nothing. The mean is taken twice,
  // the second time of what the first left over, which removes its rounding error.
  const double scale = std::ldexp(1, -std::max(-1000, std::ilogb(std::max(-least, most))));
  const auto mean_from = [&](double guess) {
    double sum = 0;
    for (const double x : values) sum += std::isnan(x) ? 0 : x * scale - guess;
    return sum / present;
  };
  const double mean = mean_from(0);
  const double rest = mean_from(mean);
  double squares = 0;
  for (size_t i = 0; i < values.size(); ++i) {
    scores[i] = std::isnan(values[i]) ? 0 : values[i] * scale - mean - rest;
    squares += scores[i] * scores[i];
  }
  const double length = std::sqrt(squares);
  for (double& score : scores) score /= length;
  return true;
}

// Twice the ranks, with their mean for ties, which makes them whole. NaN stays.
void write_ranks(Span<const double> values, Span<double> ranks) {
  std::vector<std::pair<double, uint32_t>> sorted;
  for (uint32_t i = 0; i < values.size(); ++i) {
    ranks[i] = values[i];
    if (!std::isnan(values[i])) sorted.emplace_back(values[i], i);
  }
  std::sort(sorted.begin(), sorted.end());
  for (size_t begin = 0, end = 0; begin < sorted.size(); begin = end) {
    while (end < sorted.size() && sorted[end].first == sorted[begin].first) ++end;
    for (size_t i = begin; i < end; ++i) ranks[sorted[i].second] = static_cast<double>(begin + end);
  }
  count_work(values.size() * bit_width(values.size()));
}

// The same for some of the ranks of `rows` rows, in place.
void rank_again(Span<double> ranks, size_t rows, std::vector<uint32_t>& below) {
  below.assign(2 * rows + 2, 0);
  for (const double rank : ranks) ++below[static_cast<size_t>(rank) + 1];
  std::partial_sum(below.begin(), below.end(), below.begin());
  for (double& rank : ranks) {
    const auto at = static_cast<size_t>(rank);
    rank = static_cast<double>(below[at]) + below[at + 1];
  }
}

}  // namespace

Correlations::Correlations(Span<const double> values, size_t rows, size_t columns, bool ranked,
                           Span<double> scores)
    : rows_(rows), ranks_(ranked ? values.size() : 0), values_(values), scores_(scores) {
  const Phase phase("standardize");
  const size_t grain = std::max<size_t>(1, tuning::grain() / (1 + rows));
  if (ranked) {
    const auto rank = [&](size_t j) {
      write_ranks(column(values, j), ranks_.slice(j * rows, (j + 1) * rows));
    };
    parallel_for(columns, rank, grain);
    values_ = ranks_;
  }
  const auto score = [&](size_t j) {
    return standardize(column(values_, j), scores.slice(j * rows, (j + 1) * rows));
  };
  varies_ = tabulate(columns, score, grain);
  const auto count_missing = [&](size_t j) {
    const Span<const double> cells = column(values, j);
    return std::count_if(cells.begin(), cells.end(), [](double x) { return std::isnan(x); });
  };
  starts_ = run_starts(columns, count_missing, grain);
  missing_ = filter(
      values.size(), [=](size_t i) { return std::isnan(values[i]); },
      [=](size_t i) { return static_cast<uint32_t>(i % rows); });
}

double Correlations::afresh(Vertex u, Vertex v, Scratch& scratch) const {
  auto& [left, right] = scratch.columns;
  left.clear();
  right.clear();
  for (size_t i = 0; i < rows_; ++i) {
    if (std::isnan(values_[u * rows_ + i]) || std::isnan(values_[v * rows_ + i])) continue;
    left.push_back(values_[u * rows_ + i]);
    right.push_back(values_[v * rows_ + i]);
  }
  for (std::vector<double>& cells : scratch.columns) {
    if (!ranks_.empty()) rank_again(cells, rows_, scratch.counts);
    if (!standardize(cells, cells)) return NAN;
  }
  return std::inner_product(left.begin(), left.end(), right.begin(), 0.0);
}

// Corrects each column's sums for the rows that the other lacks. If that leaves little of a
// variance, too many digits have cancelled, and the pair is worked out from its values.
double Correlations::with_missing(Vertex u, Vertex v, double product, Scratch& scratch) const {
  if (!ranks_.empty()) return afresh(u, v, scratch);
  auto shared = static_cast<double>(rows_ - missing(u).size());
  for (const uint32_t i : missing(v)) shared -= std::isnan(values_[u * rows_ + i]) ? 0 : 1;
  if (shared < 2) return NAN;
  const auto sum_and_spread = [&](Vertex own, Vertex other) {
    double sum = 0;
    double squares = 1;
    for (const uint32_t i : missing(other)) {
      const double score = scores_[own * rows_ + i];
      sum -= score;
      squares -= score * score;
    }
    return std::pair(sum, squares - sum * sum / shared);
  };
  const auto [sum_u, spread_u] = sum_and_spread(u, v);
  const auto [sum_v, spread_v] = sum_and_spread(v, u);
  if (std::min(spread_u, spread_v) < tuning::kLeastSpread) return afresh(u, v, scratch);
  return (product - sum_u * sum_v / shared) / std::sqrt(spread_u * spread_v);
}

Correlations::Pairs Correlations::find(const Products& products, double above,
                                       size_t window) const {
  const Phase phase("correlated pairs");
  const size_t width = products.cells.size() / products.height;
  std::vector<Pairs> found(block_count(width, tuning::columns_per_task()));
  for_each_block(width, tuning::columns_per_task(), [&](Block block) {
    Scratch scratch;
    Pairs& pairs = found[block.index];
    for (Vertex v = products.second + block.begin; v < products.second + block.end; ++v) {
      const Vertex end = varies_[v] ? std::min<size_t>(v, products.first + products.height) : 0;
      const double* const cells = &products.cells[(v - products.second) * products.height];
      const bool is_whole = missing(v).empty();
      for (Vertex u = std::max<size_t>(products.first, v - std::min<size_t>(v, window)); u < end;
           ++u) {
        const double product = cells[u - products.first];
        const double size = std::abs(
            is_whole && missing(u).empty() ? product : with_missing(u, v, product, scratch));
        if (size >= above - tuning::kBorderline && varies_[u]) {
          (size > above + tuning::kBorderline ? pairs.strong : pairs.borderline).push_back({u, v});
        }
      }
      count_work(products.height * (1 + missing(v).size()));
    }
  });
  Pairs all;
  for (const Pairs& pairs : found) {
    all.strong.insert(all.strong.end(), pairs.strong.begin(), pairs.strong.end());
    all.borderline.insert(all.borderline.end(), pairs.borderline.begin(), pairs.borderline.end());
  }
  return all;
}

}  // namespace whp
