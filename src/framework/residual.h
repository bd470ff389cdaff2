// The *residual* of a piece: its vertices that are still open, each with its *inner* neighbors,
// those that are open in the same piece. The solver reads only these, which is what makes its
// rounds cheap.
//
// This is the paper's reorganization into inner and cut neighbors. It is done when the piece's turn
// comes, in the same pass as the extender, so that each list is fetched from memory once.
#pragma once

#include "framework/tuning.h"
#include "graph/graph.h"

namespace whp {

class Residual {
 public:
  struct Open {
    Vertex vertex;
    uint32_t inner_degree;
    uint32_t listed;  // of those; none if the graph's own list serves
    uint32_t notes;   // how many words the problem keeps after them
    size_t first_word;
  };

  // The share of the piece that one task handles.
  class alignas(64) Chunk {
   public:
    // Leaves v open. Its inner neighbors are the u of `list` for which is_inner(u), of which there
    // are `inner`. write_notes(words) appends whatever else the solver will need.
    template <class IsInner, class WriteNotes>
    void keep(Vertex v, Neighbors list, uint32_t inner, const IsInner& is_inner,
              const WriteNotes& write_notes) {
      const size_t first = words_.size();
      if (stores_lists_ && inner < list.size()) {
        append_if(
            words_, list.size(), [=](size_t i) { return is_inner(list[i]); },
            [=](size_t i) { return list[i]; }, inner);
      }
      const size_t before_notes = words_.size();
      write_notes(words_);
      open_.push_back({v, inner, static_cast<uint32_t>(before_notes - first),
                       static_cast<uint32_t>(words_.size() - before_notes), first});
      volume_ += 1 + own_steps(inner);
    }

   private:
    friend class Residual;
    bool stores_lists_ = true;
    uint64_t volume_ = 0;
    Buffer<Vertex> storage_;
    Span<Vertex> admitted_;
    std::vector<Open> open_;
    std::vector<uint32_t> words_;
  };

  // What a solver sees of an open vertex.
  struct Entry {
    Vertex vertex;
    uint32_t inner_degree;
    Neighbors inner;  // if lists are not stored, all neighbors
    Span<const uint32_t> notes;
  };

  explicit Residual(const Graph& graph) : graph_(graph) {}

  // Calls admit(v) on the whole piece, then extend(v, neighbors, chunk) on the vertices admitted.
  // `state` is the cell per vertex that extend() reads of each neighbor.
  template <class State, class Admit, class Extend>
  void start(Span<const Vertex> piece, const State* state, const Admit& admit,
             const Extend& extend) {
    const size_t worth_prefetching =
        thread_count() > 1 ? tuning::shared_state_vertices() : tuning::uncached_state_vertices();
    if (graph_.size() < worth_prefetching) state = nullptr;
    const Buffer<uint32_t> cuts = cut_by_volume(graph_, piece, tuning::chunk_volume());
    used_ = cuts.size() - 1;
    if (chunks_.size() < used_) chunks_.resize(used_);
    const auto admit_chunk = [&](size_t c) {
      const Span<Vertex> admitted = chunks_[c].storage_.scratch(cuts[c + 1] - cuts[c]);
      size_t size = 0;
      for (const Vertex v : piece.slice(cuts[c], cuts[c + 1])) {
        admitted[size] = v;
        size += admit(v) ? 1 : 0;
      }
      chunks_[c].admitted_ = admitted.slice(0, size);
      count_work(admitted.size());
    };
    parallel_for(used_, admit_chunk, 1 + used_ * tuning::admission_grain() / (1 + piece.size()));
    for_each_task(used_, [&](size_t c) {
      Chunk& chunk = chunks_[c];
      chunk.stores_lists_ = graph_.stores_lists();
      chunk.words_.clear();
      graph_.visit_lists<true>(
          chunk.admitted_, [&chunk, extend](Vertex v, Neighbors list) { extend(v, list, chunk); },
          state);
    });
    volume_ = sum_of(used_, [&](size_t c) { return chunks_[c].volume_; });
  }

  bool empty() const { return volume_ == 0; }

  // One parallel step: calls visit(entry) on each open vertex, and drops those for which it
  // returns true. Counts one pass over the inner edges.
  template <class Visit>
  void step(const Visit& visit) {
    const size_t grain =
        std::min<uint64_t>(tuning::grain(), 1 + used_ * tuning::step_volume() / (1 + volume_));
    for_each_block(used_, graph_.stores_lists() ? grain : 1, [&](Block block) {
      for (size_t c = block.begin; c < block.end; ++c) step_chunk(chunks_[c], visit);
    });
    volume_ = sum_of(used_, [&](size_t c) { return chunks_[c].volume_; });
  }

 private:
  template <class Visit>
  void step_chunk(Chunk& chunk, const Visit& visit) const {
    if (chunk.open_.empty()) return;
    count_work(chunk.volume_);
    size_t kept = 0;
    for (size_t i = 0; i < chunk.open_.size(); ++i) {
      if (i + tuning::kListLead < chunk.open_.size()) {
        const Open& ahead = chunk.open_[i + tuning::kListLead];
        if (ahead.listed == 0) graph_.prefetch_list(ahead.vertex);
      }
      const Open open = chunk.open_[i];
      const uint32_t* words = chunk.words_.data() + open.first_word;
      const Neighbors inner = open.listed > 0 || open.inner_degree == 0
                                  ? Neighbors(words, open.listed)
                                  : graph_.neighbors(open.vertex);
      if (visit(Entry{open.vertex, open.inner_degree, inner, {words + open.listed, open.notes}})) {
        chunk.volume_ -= 1 + own_steps(open.inner_degree);
      } else {
        chunk.open_[kept++] = open;
      }
    }
    chunk.open_.resize(kept);
  }

  Graph graph_;
  std::vector<Chunk> chunks_;
  size_t used_ = 0;
  // The open vertices plus their inner neighbors, but for hubs', which count themselves.
  uint64_t volume_ = 0;
};

}  // namespace whp
