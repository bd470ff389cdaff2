// Finding the strings that are one text in two encodings. See r/strings.h.
#include "r/strings.h"

#include <string_view>

#include "primitives/sequence.h"
#include "runtime/cpu.h"

namespace whp {
namespace {

// Calls visit(i, strings[rows[i]]) on the calling thread, fetching ahead, until it returns false.
template <class Visit>
bool all_strings(Span<const SEXP> strings, Span<const Row> rows, const Visit& visit) {
  for (size_t i = 0; i < rows.size(); ++i) {
    if (i + 2 * tuning::kLookAhead < rows.size())
      prefetch(&strings[rows[i + 2 * tuning::kLookAhead]]);
    if (i + tuning::kLookAhead < rows.size()) prefetch(strings[rows[i + tuning::kLookAhead]]);
    if (!visit(i, strings[rows[i]])) return false;
    count_in_stretches(i, rows.size());
  }
  return true;
}

// ASCII and UTF-8 have one spelling, and strings marked as bytes equal no text.
bool needs_translation(SEXP string) {
  const cetype_t encoding = Rf_getCharCE(string);
  if (encoding != CE_NATIVE) return encoding == CE_LATIN1;
  const char* text = CHAR(string);
  count_work(LENGTH(string));
  return std::any_of(text, text + LENGTH(string), [](char byte) { return (byte & 0x80) != 0; });
}

size_t count_escapes(std::string_view text) { return std::count(text.begin(), text.end(), '<'); }

// R writes a byte that it cannot translate as "<e9>", which is another string's text. A string
// with such a byte stays as it is, and so equals only itself, whatever else is in the vector.
void store_as_utf8(SEXP string, SEXP holder, size_t at) {
  Rcpp::unwindProtect([=] {
    const void* scratch = vmaxget();
    const char* text = Rf_translateCharUTF8(string);
    const bool valid = count_escapes(text) == count_escapes(CHAR(string));
    SET_STRING_ELT(holder, static_cast<R_xlen_t>(at), valid ? Rf_mkCharCE(text, CE_UTF8) : string);
    vmaxset(scratch);
    return R_NilValue;
  });
}

Buffer<uint64_t> utf8_addresses(Span<const SEXP> strings, Span<const Row> rows) {
  const auto unmarked = [](size_t /*i*/, SEXP string) { return Rf_getCharCE(string) == CE_NATIVE; };
  if (all_strings(strings, rows, unmarked)) return {};

  // Translations need only live until all addresses are taken: they are never read through.
  Rcpp::RObject translated;
  Buffer<uint64_t> addresses(rows.size());
  all_strings(strings, rows, [&](size_t i, SEXP string) {
    if (needs_translation(string)) {
      if (translated.isNULL()) translated = new_vector(STRSXP, rows.size());
      store_as_utf8(string, translated, i);
      count_work(LENGTH(string));
      string = STRING_ELT(translated, static_cast<R_xlen_t>(i));
    }
    addresses[i] = reinterpret_cast<uintptr_t>(string);
    return true;
  });
  return translated.isNULL() ? Buffer<uint64_t>() : std::move(addresses);
}

}  // namespace

Column string_column(SEXP strings) {
  const Span<const SEXP> cells = read<SEXP>(strings);
  return {sizeof(void*) == 8 ? Column::Type::word64 : Column::Type::word32, cells.data(),
          [cells](Span<const Row> rows) { return utf8_addresses(cells, rows); }};
}

}  // namespace whp
