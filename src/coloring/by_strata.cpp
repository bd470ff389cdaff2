#include "coloring/by_strata.h"

#include <mutex>

namespace whp {

ColorOutcome color_strata(const Strata& strata, size_t distance, const ColorOptions& options,
                          Span<Color> color) {
  std::mutex mutex;
  ColorOutcome failure{ColorOutcome::kColored};
  std::atomic<size_t> failed{SIZE_MAX};
  strata.for_each(distance, [&](const Strata::Part& part) {
    if (part.index > failed) return;
    const Buffer<Color> own(part.vertices.size());
    ColorOutcome outcome = color_graph(part.conflicts, OptionsOfSome(options, part.vertices), own);
    if (outcome.verdict == ColorOutcome::kColored)
      return put_at<Color>(own, part.vertices, color.data());

    for (auto* listed :
         {&outcome.clashes.from, &outcome.clashes.to, &outcome.paths.vertices, &outcome.witness}) {
      for (Vertex& v : *listed) v = part.vertices[v];
    }
    outcome.stratum = part.index;
    const std::lock_guard<std::mutex> lock(mutex);
    if (part.index > failed) return;
    failed = part.index;
    failure = std::move(outcome);
  });
  return failure;
}

}  // namespace whp
