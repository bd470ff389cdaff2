// The audit of a proof by clause learning that some vertices cannot be colored. Each premise is
// checked against the user's graph and rules, by what its variables mean, and then the lemmas are
// replayed (derivation.h). So neither the solver nor its encoding is trusted.
#pragma once

#include "audit/derivation.h"

namespace whp {

struct Refutation {
  // What a variable says of the vertex at a `place` in `order`. A vertex outside the witness has no
  // color, so that nothing is true of it.
  struct Meaning {
    enum Kind : uint8_t {
      kNever,  // it is false
      kHas,    // the vertex has the color
      kAbove,  // it has a higher one
      kUsed    // it or an earlier vertex has the color
    };
    Kind kind;
    uint32_t place;
    uint32_t color;
  };

  // The vertices that cannot be colored even by themselves, under their presets and bans.
  std::vector<Vertex> witness;
  std::vector<Vertex> order;
  // Colors that are interchangeable, as no ban or preset that the proof uses has them. So it may
  // take for granted that none of them appears in `order` before the one that comes before it here.
  std::vector<uint32_t> alike;
  std::vector<Meaning> meanings;  // by variable
  Derivation derivation;
};

// Of the rules, it reads the presets, the bans and the limit.
Fault audit_refutation(const Conflicts& conflicts, const ColorRules& rules,
                       const Refutation& refutation);

}  // namespace whp
