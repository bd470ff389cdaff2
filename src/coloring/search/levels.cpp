#include "coloring/search/levels.h"

namespace whp {

bool ColorSearch::improve(FunctionRef<bool()> step) {
  const Assignment given = given_;
  const size_t n = given.color.size();
  if (last_valid_.empty()) last_valid_ = copy_of<Color>(given.color);
  if (!step()) return false;
  if (tuning::spoil_candidates() != 0) fill<Color>(given.color, 1);
  const auto may_not_change = [given, before = last_valid_.data()](size_t v) {
    const Color color = given.color[v];
    return color != before[v] && (color == 0 || given.fixed[v] != 0 || given.bans.has(v, color));
  };
  if (any_below(n, may_not_change) || !is_proper_since(last_valid_)) {
    note(Route::refused_candidate);
    copy<Color>(last_valid_, given.color.data());
    return false;
  }
  copy<Color>(given.color, last_valid_.data());
  highest_ = given.highest();
  return true;
}

}  // namespace whp
