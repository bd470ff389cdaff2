// The functions that R calls. Rcpp looks for its marks only in this folder, so they are listed
// here. Each is described where it is defined.
#pragma once

#include <Rcpp/Lightest>

// ---- r/checks.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_check(SEXP input, SEXP result, SEXP options, SEXP request, size_t limit, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_check_edges(SEXP input, SEXP result, SEXP options, SEXP request, size_t limit,
                     SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_check_schedule(SEXP input, SEXP result, SEXP aim, SEXP request, size_t limit,
                        SEXP settings);

// ---- r/designs.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_random_sets(SEXP input, SEXP request, SEXP presets, size_t distance, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_clusters(SEXP input, SEXP request, size_t radius, SEXP settings);

// ---- r/edges.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_edge_ends(SEXP input, SEXP rows, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_sample_pairs(SEXP input, size_t most, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_edge_clash(SEXP input, SEXP label, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_match(SEXP input, SEXP options, SEXP request, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_color_edges(SEXP input, SEXP options, SEXP request, SEXP settings);

// ---- r/gather.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_gather(SEXP columns, SEXP order, SEXP settings);

// ---- r/graph.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_graph(SEXP input, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_conflict_graph(SEXP memberships, bool may_store, double max_edges, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_vertices(SEXP input, SEXP settings);

// ---- r/handle.cpp

// [[Rcpp::export(rng = false)]]
void cpp_release(SEXP handle);

// ---- r/labels.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_index_labels(SEXP columns, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_renumber(SEXP index, SEXP numbers, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_label_numbers(SEXP column, SEXP rows, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_new_stream(SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_stream_labels(SEXP streams, SEXP batches, SEXP meanwhile, SEXP settings);
// [[Rcpp::export(rng = false)]]
void cpp_forget_labels(SEXP stream);

// ---- r/pairs.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_near_graph(SEXP points, SEXP request, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_near_pairs(SEXP points, SEXP request, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_match_units(SEXP points, SEXP request, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_correlations(SEXP values, int rows, int columns, bool ranked, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_correlated_pairs(SEXP handle, SEXP products, unsigned first, unsigned second, double above,
                          size_t window, SEXP settings);

// ---- r/problems.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_color(SEXP input, SEXP options, SEXP request, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_mis(SEXP input, SEXP options, SEXP request, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_partition(SEXP input, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_clique(SEXP input, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_representative(SEXP input, SEXP member, SEXP order, size_t distance, SEXP settings);

// ---- r/read_edges.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_read_table(SEXP from, SEXP to, SEXP keep, SEXP rule, bool keeps_rows, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_read_rows(size_t n, SEXP from, SEXP to, double first, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_read_in_place(size_t n, SEXP from, SEXP to, SEXP meanwhile, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_read_batches(size_t n, double expected, SEXP next_ends, SEXP settings);
// [[Rcpp::export(rng = false)]]
void cpp_trim_heap();
// [[Rcpp::export(rng = false)]]
void cpp_keep_spares(bool keeping);

// ---- r/read_lists.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_read_lists(SEXP list, bool zero_is_none, SEXP find, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_read_neighbor_matrix(SEXP matrix, int n, SEXP settings);

// ---- r/read_matrix.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_read_dense(SEXP cells, size_t rows, size_t columns, int part, bool packed, SEXP rule,
                    SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_read_compressed(SEXP starts, SEXP rows, SEXP values, SEXP rule, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_read_triplets(SEXP rows, SEXP columns, SEXP values, int n, SEXP settings);

// ---- r/schedules.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_costed_graph(SEXP input, SEXP values, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_shared_groups(SEXP input, SEXP memberships, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_schedule(SEXP input, SEXP options, SEXP aim, SEXP request, SEXP first,
                  unsigned persistence, SEXP settings);

// ---- r/semisort.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_group_id(SEXP keys, int n, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_first_rows(SEXP ids, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_group_order(SEXP keys, int n, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_group_starts(SEXP keys, int n, SEXP options, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_int_order(SEXP keys, SEXP options, SEXP settings);

// ---- r/shapes.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_map_graph(SEXP shapes, bool longlat, SEXP within, double surveying_gap, bool corners,
                   SEXP settings);

// ---- r/split.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_split(SEXP column, SEXP groups, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_frames(SEXP columns, SEXP row_names, SEXP model, SEXP settings);

// ---- r/text.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_spelling_hashes(SEXP strings, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_unusual_strings(SEXP strings, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_plain_integers(SEXP strings, SEXP settings);
// [[Rcpp::export(rng = false)]]
SEXP cpp_whole_text(SEXP numbers);

// ---- r/tuning.cpp

// [[Rcpp::export(rng = false)]]
SEXP cpp_knobs();
// [[Rcpp::export(rng = false)]]
void cpp_set_knobs(SEXP values);
// [[Rcpp::export(rng = false)]]
SEXP cpp_routes(bool collects);
