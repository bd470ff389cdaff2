#include "graph/stored.h"

#include <array>
#include <cstring>
#include <stdexcept>
#include <string>

#include "primitives/random.h"

namespace whp {
namespace {

struct Digest {
  uint64_t sum = 0;
  uint32_t largest = 0;
};

Digest operator+(Digest a, Digest b) { return {a.sum + b.sum, std::max(a.largest, b.largest)}; }

// The checksum cuts words into pages. A page's words are weighted by these fixed odd numbers and
// summed in 64 bits, and the sum is mixed with the page's position. Changing the weights or the
// page size sends all stored graphs through the slow check.
constexpr size_t kPage = 1024;

const std::array<uint32_t, kPage>& page_weights() {
  static const auto weights = [] {
    std::array<uint32_t, kPage> table{};
    for (size_t i = 0; i < kPage; ++i) table[i] = static_cast<uint32_t>(mix(i + 1)) | 1;
    return table;
  }();
  return weights;
}

template <class Word>
Digest digest_page(const Word* words, const uint32_t* weights) {
  Digest digest;
  for (size_t i = 0; i < kPage; ++i) {  // a fixed count, which compilers vectorize
    const auto word = static_cast<uint32_t>(words[i]);
    digest.sum += uint64_t{word} * weights[i];
    digest.largest = std::max(digest.largest, word);
  }
  return digest;
}

template <class Word>
Digest digest_of(Span<const Word> words) {
  const uint32_t* weights = page_weights().data();
  const auto digest_block = [=](Block block) {
    Digest total;
    for (size_t at = block.begin; at < block.end; at += kPage) {
      const Word* page = &words[at];
      std::array<Word, kPage> padded;
      if (block.end - at < kPage) {
        std::fill(std::copy(page, page + (block.end - at), padded.begin()), padded.end(), 0);
        page = padded.data();
      }
      const Digest digest = with_wide_instructions([=] { return digest_page(page, weights); });
      total = total + Digest{mix(digest.sum + mix(at + words.size())), digest.largest};
    }
    return total;
  };
  return reduce_blocks(words.size(), tuning::pages_per_task() * kPage, Digest{}, digest_block,
                       std::plus<>());
}

double checksum_of(Span<const uint64_t> offsets, Digest targets) {
  return static_cast<double>((mix(digest_of(offsets).sum) + targets.sum) >> 11);
}

[[noreturn]] void fail(const std::string& damage) { throw std::invalid_argument(damage); }

Buffer<uint64_t> read_offsets(Span<const double> stored, size_t volume) {
  const auto last = static_cast<double>(volume);
  if (stored.empty() || stored[0] != 0 || stored[stored.size() - 1] != last) {
    fail("Its offsets do not run from 0 to the number of neighbors.");
  }
  Buffer<uint64_t> offsets(stored.size());
  for_each_block(stored.size(), tuning::grain(), [=, out = offsets.data()](Block block) {
    double previous = block.begin == 0 ? 0 : std::max(0.0, stored[block.begin - 1]);
    for (size_t i = block.begin; i < block.end; previous = stored[i++]) {
      if (!(stored[i] >= previous && stored[i] <= last)) fail("Its offsets are not in order.");
      const auto whole = static_cast<int64_t>(stored[i]);
      if (static_cast<double>(whole) != stored[i]) fail("Its offsets are not whole numbers.");
      out[i] = whole;
    }
  });
  return offsets;
}

void verify_lists(const Graph& graph) {
  const auto fail_unless_none = [&](const char* damage, const auto& is_damaged) {
    const auto damaged = [&](size_t v) {
      count_work(graph.degree(v));
      return is_damaged(static_cast<Vertex>(v), graph.neighbors(v));
    };
    const size_t v = find_first(graph.size(), damaged, graph.grain());
    if (v < graph.size()) fail("Vertex " + std::to_string(v + 1) + damage);
  };
  fail_unless_none(" lists itself, or a neighbor twice or out of order.", [](Vertex v, auto list) {
    return std::adjacent_find(list.begin(), list.end(), std::greater_equal<>()) != list.end() ||
           std::binary_search(list.begin(), list.end(), v);
  });
  fail_unless_none(" lists a neighbor that does not list it.", [&](Vertex v, auto list) {
    return count_neighbors(list, [&graph, v](Vertex u) {
             const Neighbors back = graph.neighbors(u);
             return !std::binary_search(back.begin(), back.end(), v);
           }) > 0;
  });
}

}  // namespace

double store_graph(const Graph& graph, Span<double> offsets, Span<Vertex> targets) {
  const Phase phase("store graph");
  parallel_for(offsets.size(),
               [&](size_t i) { offsets[i] = static_cast<double>(graph.offsets()[i]); });
  copy<Vertex>(graph.targets(), targets.data());
  return checksum_of(graph.offsets(), digest_of<Vertex>(targets));
}

Buffer<uint64_t> open_stored_graph(const StoredGraph& stored) {
  const Phase phase("check graph");
  Buffer<uint64_t> offsets = read_offsets(stored.offsets, stored.targets.size());
  const Graph graph(offsets, stored.targets.data());
  const Digest targets = digest_of(stored.targets);
  if (graph.volume() > 0 && targets.largest >= graph.size()) fail("A neighbor is out of range.");
  if (checksum_of(offsets, targets) != stored.checksum) verify_lists(graph);
  return offsets;
}

void verify_memberships(const Graph& memberships, size_t items) {
  const Phase phase("check graph");
  for_each_list(memberships, [=](Vertex v, Neighbors list) {
    if (count_neighbors(list, [=](Vertex u) { return (u < items) == (v < items); }) > 0) {
      fail("It does not keep its items and its groups apart.");
    }
  });
}

}  // namespace whp
