// Random clusters, as the epsilon-nets of Ugander, Karrer, Backstrom and Kleinberg, "Graph cluster
// randomization: network exposure to multiple universes". See draws.h.
#include "audit/audit.h"
#include "designs/draws.h"
#include "effort/budget.h"

namespace whp {
namespace {

// The scratch of one draw. A vertex's *depth* is its distance from the nearest center.
class Net {
 public:
  Net(const Graph& graph, uint32_t radius)
      : graph_(graph),
        radius_(radius),
        depth_(graph.size()),
        center_(graph.size()),
        queue_(graph.size() + 1) {}

  // Takes each vertex of the order, from 1, that no center has within the radius.
  void choose_centers(Span<const uint32_t> order) {
    fill(Span<uint32_t>(depth_), kUnreached);
    centers_.clear();
    for (const uint32_t number : order) {
      if (depth_[number - 1] != kUnreached) continue;
      centers_.push_back(number - 1);
      cover_from(number - 1);
    }
    count_work(order.size());
  }

  // One search from all centers at once. A vertex joins the center that reaches it first, as did
  // the vertex that it was reached from, so each cluster is connected.
  void assign(Random random) {
    shuffle(centers_, random);
    fill(Span<uint32_t>(depth_), kUnreached);
    size_t end = 0;
    for (const Vertex v : centers_) {
      depth_[v] = 0;
      center_[v] = v + 1;
      queue_[end++] = v;
    }
    for (size_t next = 0; next < end && end < graph_.size(); ++next) {
      const Vertex v = queue_[next];
      for (const Vertex u : list_at(next, end)) {
        if (depth_[u] != kUnreached) continue;
        depth_[u] = depth_[v] + 1;
        center_[u] = center_[v];
        queue_[end++] = u;
      }
    }
  }

  Span<uint32_t> centers() const { return center_; }
  Span<const uint32_t> depths() const { return depth_; }

 private:
  // The search goes on only through vertices whose depth it lowers: all that lies beyond the others
  // is covered already. So a list, be it a hub's, is read at most once for each depth.
  void cover_from(Vertex center) {
    uint32_t* const depth = depth_.data();
    Vertex* const queue = queue_.data();
    depth[center] = 0;
    queue[0] = center;
    for (size_t next = 0, end = 1; next < end && depth[queue[next]] < radius_; ++next) {
      const uint32_t further = depth[queue[next]] + 1;
      for (const Vertex u : list_at(next, end)) {
        queue[end] = u;  // without a branch, which would be mispredicted
        end += further < depth[u] ? 1 : 0;
        depth[u] = std::min(depth[u], further);
      }
    }
  }

  Neighbors list_at(size_t next, size_t end) {
    if (next + tuning::kListLead < end) graph_.prefetch_list(queue_[next + tuning::kListLead]);
    return steps_.read(graph_, queue_[next]);
  }

  Graph graph_;
  uint32_t radius_;
  Buffer<uint32_t> depth_;
  Buffer<uint32_t> center_;
  Buffer<Vertex> queue_;
  std::vector<Vertex> centers_;
  Budget steps_{0};  // only counts the work
};

}  // namespace

void draw_clusters(const Graph& graph, std::optional<size_t> items, size_t radius,
                   const DrawOptions& options, Span<uint32_t> center) {
  const Phase phase("draw clusters");
  const size_t n = items.value_or(graph.size());
  const auto steps = static_cast<uint32_t>(std::min(radius, n) * (items ? 2 : 1));
  const RandomOrders orders(options.chances, Random(options.seed));
  const Random ties = Random(options.seed).named("ties");
  for_each_draw(options.times, size_of(graph), [&](Block draws) {
    const Buffer<uint32_t> order(n);
    Net net(graph, steps);
    for (size_t draw = draws.begin; draw < draws.end; ++draw) {
      orders.write(draw, order);
      net.choose_centers(order);
      net.assign(ties.fork(draw));
      if (tuning::spoil_results() != 0) fill(net.centers(), 1U);
      require_no_fault(audit_clusters(graph, {n, steps, net.centers(), net.depths()}),
                       options.seed);
      copy<uint32_t>(net.centers().slice(0, n), center.data() + draw * n);
    }
  });
}

}  // namespace whp
