// Right and wrong by the definitions, on a matrix of flags. Nothing here uses the core's code.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

class PlainGraph {
 public:
  explicit PlainGraph(size_t n) : n(n), cells_(n * n, 0) {}

  bool has(size_t u, size_t v) const { return cells_[u * n + v] != 0; }
  void join(size_t u, size_t v) { cells_[u * n + v] = cells_[v * n + u] = u != v ? 1 : 0; }
  void join_all(const std::vector<uint32_t>& members) {
    for (const uint32_t u : members) {
      for (const uint32_t v : members) join(u, v);
    }
  }
  std::vector<uint32_t> around(size_t v) const {
    std::vector<uint32_t> found;
    for (uint32_t u = 0; u < n; ++u) {
      if (has(v, u)) found.push_back(u);
    }
    return found;
  }

  PlainGraph squared() const {
    PlainGraph square = *this;
    for (size_t v = 0; v < n; ++v) square.join_all(around(v));
    return square;
  }

  // The edges whose ends have one label other than 0.
  template <class Labels>
  uint64_t clashes(const Labels& label) const {
    uint64_t total = 0;
    for (size_t v = 0; v < n; ++v) {
      for (size_t u = 0; u < v; ++u) total += has(u, v) && label[u] == label[v] && label[v] != 0;
    }
    return total;
  }

  bool has_path_of_two_colors(const std::vector<uint32_t>& color) const {
    const auto has_another = [&](size_t end, size_t other) {
      for (size_t x = 0; x < n; ++x) {
        if (x != other && has(end, x) && color[x] == color[other]) return true;
      }
      return false;
    };
    for (size_t v = 0; v < n; ++v) {
      for (size_t u = 0; u < v; ++u) {
        if (has(u, v) && has_another(u, v) && has_another(v, u)) return true;
      }
    }
    return false;
  }

  // Adds to a set each vertex of the order, from 1, that is allowed and has no neighbor in it.
  std::vector<uint32_t> extended(std::vector<uint32_t> member, const std::vector<uint32_t>& order,
                                 const std::vector<bool>& allowed) const {
    for (const uint32_t number : order) {
      bool fits = allowed[number - 1];
      for (size_t u = 0; u < n; ++u) fits = fits && !(has(number - 1, u) && member[u] != 0);
      if (fits) member[number - 1] = 1;
    }
    return member;
  }

  // The edges from a vertex to each other, along vertices for which may_pass(); or UINT32_MAX.
  template <class MayPass>
  std::vector<uint32_t> distances(uint32_t from, const MayPass& may_pass) const {
    std::vector<uint32_t> far(n, UINT32_MAX);
    std::vector<uint32_t> found{from};
    far[from] = 0;
    for (size_t i = 0; i < found.size(); ++i) {
      for (const uint32_t u : around(found[i])) {
        if (far[u] != UINT32_MAX || !may_pass(u)) continue;
        far[u] = far[found[i]] + 1;
        found.push_back(u);
      }
    }
    return far;
  }

  // Each vertex's distance from its center, from 1, within their cluster.
  std::vector<uint32_t> depths_in(const std::vector<uint32_t>& center) const {
    std::vector<uint32_t> depth(n, UINT32_MAX);
    for (uint32_t c = 0; c < n; ++c) {
      if (center[c] != c + 1) continue;
      const auto far = distances(c, [&](uint32_t u) { return center[u] == c + 1; });
      for (size_t v = 0; v < n; ++v) depth[v] = std::min(depth[v], far[v]);
    }
    return depth;
  }

  bool has_clusters(const std::vector<uint32_t>& center, uint32_t radius) const {
    const std::vector<uint32_t> depth = depths_in(center);
    if (std::any_of(depth.begin(), depth.end(), [=](uint32_t d) { return d > radius; }))
      return false;
    for (uint32_t c = 0; c < n; ++c) {
      if (depth[c] != 0) continue;
      const auto far = distances(c, [](uint32_t /*u*/) { return true; });
      for (size_t v = 0; v < n; ++v) {
        if (far[v] < depth[v] || (v != c && depth[v] == 0 && far[v] <= radius)) return false;
      }
    }
    return true;
  }

  size_t n;

 private:
  std::vector<uint8_t> cells_;
};
