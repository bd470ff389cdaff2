// The choice that every algorithm offers: the paper's constants, or ours.
#pragma once

namespace whp {

enum class Method { tuned, paper };

}  // namespace whp
