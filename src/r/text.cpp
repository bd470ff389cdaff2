// Quick looks at many strings, which spare R's regular expressions all but a few.
#include <charconv>
#include <cstdlib>
#include <string>
#include <string_view>

#include "r/call.h"
#include "runtime/cpu.h"
#include "runtime/parallel.h"

using namespace whp;

namespace {

// Calls visit(i, text) on the calling thread for each string that is not NA.
template <class Visit>
void for_each_text(Span<const SEXP> strings, const Visit& visit) {
  for (size_t i = 0; i < strings.size(); ++i) {
    if (i + tuning::kLookAhead < strings.size()) {
      prefetch(strings[i + tuning::kLookAhead]);
      prefetch(reinterpret_cast<const char*>(strings[i + tuning::kLookAhead]) + 48);
    }
    if (strings[i] == NA_STRING) continue;
    const std::string_view text(CHAR(strings[i]), LENGTH(strings[i]));
    visit(i, text);
    count_work(1 + text.size());
  }
}

// The same for any two texts that bare_spelling() in R makes equal. It keeps ASCII alone, in lower
// case and without what may be markup, and takes a number by its value.
double spelling_hash(std::string_view text) {
  std::string kept;
  for (size_t i = 0; i < text.size(); ++i) {
    const auto byte = static_cast<unsigned char>(text[i]);
    const char closer = byte == '<' ? '>' : byte == '&' ? ';' : byte == '\033' ? 'm' : '\0';
    const size_t end = closer == '\0' ? std::string_view::npos : text.substr(i, 256).find(closer);
    if (end != std::string_view::npos) {
      i += end;
    } else if (byte > ' ' && byte <= '~' && byte != '*') {
      kept += static_cast<char>(byte >= 'A' && byte <= 'Z' ? byte + ('a' - 'A') : byte);
    }
  }
  while (!kept.empty() && kept.back() == '.') kept.pop_back();
  if (kept.find_first_not_of("0123456789.e+") == std::string::npos) {
    char* end = nullptr;
    const double value = std::strtod(kept.c_str(), &end);
    if (*end == '\0') return value;
  }
  return static_cast<double>(std::hash<std::string>()(kept));
}

}  // namespace

SEXP cpp_spelling_hashes(SEXP strings, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("read text");
    Rcpp::RObject hashes = new_vector(REALSXP, Rf_xlength(strings));
    const Span<double> out = write<double>(hashes);
    std::fill(out.begin(), out.end(), 0);
    for_each_text(read<SEXP>(strings),
                  [=](size_t i, std::string_view text) { out[i] = spelling_hash(text); });
    return hashes;
  });
}

// The positions of the strings that are empty, or have anything but printable ASCII with single
// spaces inside.
SEXP cpp_unusual_strings(SEXP strings, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("read text");
    std::vector<uint32_t> unusual;
    for_each_text(read<SEXP>(strings), [&](size_t i, std::string_view text) {
      bool odd = false;
      unsigned char last = ' ';
      for (const unsigned char byte : text) {
        odd |= byte < ' ' || byte > '~' || (byte == ' ' && last == ' ');
        last = byte;
      }
      if (odd || last == ' ') unusual.push_back(i);
    });
    return new_indices(unusual);
  });
}

// The integer that each string spells just as R would, or else NA.
SEXP cpp_plain_integers(SEXP strings, SEXP settings) {
  return run_call(settings, [=] {
    const Phase phase("read text");
    Rcpp::RObject integers = new_vector(INTSXP, Rf_xlength(strings));
    const Span<int32_t> out = write<int32_t>(integers);
    std::fill(out.begin(), out.end(), INT32_MIN);
    for_each_text(read<SEXP>(strings), [=](size_t i, std::string_view text) {
      int32_t value = 0;
      const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
      if (error != std::errc() || end != text.data() + text.size()) return;
      if (text == "0" || text[text[0] == '-' ? 1 : 0] != '0') out[i] = value;
    });
    return integers;
  });
}

// Whole doubles below 2^63 in magnitude, written out.
SEXP cpp_whole_text(SEXP numbers) {
  const Span<const double> values = read<double>(numbers);
  Rcpp::RObject strings = new_vector(STRSXP, values.size());
  Rcpp::unwindProtect([&] {
    std::array<char, 24> digits{};
    for (size_t i = 0; i < values.size(); ++i) {
      char* const first = digits.data();
      const char* end = std::to_chars(first, first + 24, static_cast<int64_t>(values[i])).ptr;
      SET_STRING_ELT(strings, static_cast<R_xlen_t>(i), Rf_mkCharLen(first, end - first));
    }
    return R_NilValue;
  });
  return strings;
}
