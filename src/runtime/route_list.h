// Every route, as ROUTE(area, name). routes.h includes this twice, so it has no guard. The tests of
// an area fail until their cases take all its routes.

// clang-format off
ROUTE(reading, numbered_ends)             // igraph's stored ends, by bands
ROUTE(reading, direct_arcs)               // igraph's stored ends, placed directly
ROUTE(reading, ordered_edges)             // igraph's edges in order
ROUTE(reading, cut_batch)                 // a long batch cut up
ROUTE(reading, unpacked_arcs)             // arcs in two parts
ROUTE(reading, shared_band)               // a band shared among tasks
ROUTE(reading, radix_sorted_list)         // a list sorted by radix
ROUTE(reading, parallel_sorted_list)      // a list sorted in parallel
ROUTE(reading, closed_up_lists)           // repeats closed up
ROUTE(reading, copied_lists)              // symmetric lists copied
ROUTE(reading, built_lists)               // other lists rebuilt
ROUTE(reading, bit_matrix)                // a dense matrix as bits
ROUTE(reading, thin_matrix)               // a dense matrix as edges

ROUTE(labels, label_array)                // in an array
ROUTE(labels, label_waves)                // in several waves
ROUTE(labels, label_sketch)               // in a table sized by a sketch
ROUTE(labels, label_semisort)             // by semisort

ROUTE(keys, sorted_keys)                  // sorted already
ROUTE(keys, runs_of_keys)                 // only the heads of runs grouped
ROUTE(keys, key_wave)                     // new ones met in a parallel wave
ROUTE(keys, direct_table_dropped)         // the shared table given up
ROUTE(keys, heavy_bucket)                 // a bucket for a heavy one
ROUTE(keys, light_buckets)                // several light buckets
ROUTE(keys, merged_groups)                // the buckets' groups merged in order
ROUTE(keys, small_codes)                  // integers ranked by a table
ROUTE(keys, packed_items)                 // a key and its row moved as one word
ROUTE(keys, two_passes)                   // sorted in two passes
ROUTE(keys, large_bucket)                 // a large bucket sorted again
ROUTE(keys, moved_by_tiles)               // the rows of columns moved window by window

ROUTE(pairs, counted_pairs)               // pairs counted against the limit
ROUTE(pairs, across_date_line)            // a path on both sides of the date line
ROUTE(pairs, sampled_pairs)               // too many pairs, by a sample
ROUTE(pairs, tree_pairs)                  // pairs from a k-d tree
ROUTE(pairs, tied_neighbors)              // a draw among equally near points
ROUTE(pairs, two_sides)                   // pairs between two kinds of points
ROUTE(pairs, full_batch)                  // a full batch handed over

ROUTE(graph, hub_loop)                    // a hub's own loop
ROUTE(graph, walked_pairs)                // pairs walked, not listed

ROUTE(framework, culled_at_once)          // culled in one phase
ROUTE(framework, culled_in_phases)        // culled in several phases
ROUTE(framework, inner_edges)             // a piece with inner edges
ROUTE(framework, swept)                   // a sweep
ROUTE(framework, deferred_together)       // deferred vertices solved together
ROUTE(framework, deferred_split)          // deferred vertices split by the partition

ROUTE(coloring, all_leaders)              // all vertices as leaders
ROUTE(coloring, leader_batch)             // leaders whose lists are read in parallel
ROUTE(coloring, deferred_hub)             // a hub deferred
ROUTE(coloring, random_draws)             // draws after the thrifty rounds
ROUTE(coloring, swept_in_stripes)         // a mesh in its natural order
ROUTE(coloring, wide_color)               // a color too wide for its code
ROUTE(coloring, implicit_palette)         // a palette stored by its gaps
ROUTE(coloring, wide_layer)               // a layer expanded in parallel
ROUTE(coloring, clique_tasks)             // cliques grown by tasks
ROUTE(coloring, clique_by_degree)         // a clique grown by degree
ROUTE(coloring, lattice)                  // a lattice
ROUTE(coloring, late_saturation)          // DSATUR as the last resort
ROUTE(coloring, peeled_core)              // a core peeled
ROUTE(coloring, saturation_beside)  // DSATUR beside the search
ROUTE(coloring, two_evictions)            // a network searched from two starts
ROUTE(coloring, eviction_round)           // evictions in a round
ROUTE(coloring, stalled)                  // a search that stalled
ROUTE(coloring, tabu_success)             // tabu search won
ROUTE(coloring, crowds_walked)            // crowds searched with all pairs
ROUTE(coloring, crowds_pinned)            // only the rest searched
ROUTE(coloring, longer_reach)             // crowds colored again with a longer reach
ROUTE(coloring, full_words_skipped)       // full words of colors skipped
ROUTE(coloring, hashed_colors)            // high colors hashed

ROUTE(exact, crossing_success)            // a coloring found by crossing
ROUTE(exact, exact_coloring)              // one found by clause learning
ROUTE(exact, exact_proof)                 // no coloring exists
ROUTE(exact, steady_mood)                 // a change of mood
ROUTE(exact, clauses_forgotten)           // clauses forgotten
ROUTE(exact, witness_shrunk)              // a vertex dropped from a witness
ROUTE(exact, full_log)                    // a proof too long to write down
ROUTE(exact, larger_clique)               // a larger clique found

ROUTE(loads, further_targets)             // a vertex moved to a class beyond the lightest ones
ROUTE(loads, chains_exchanged)            // two classes exchanged chains
ROUTE(loads, greedy_subset)               // those chosen greedily
ROUTE(loads, annealed_chain)              // a chain flipped by annealing
ROUTE(loads, reseated)                    // overload removed by evictions
ROUTE(loads, exhausted)                   // every coloring tried
ROUTE(loads, exact_loads)                 // a fit decided without rounding
ROUTE(loads, fitted_by_balance)           // a capacity met by balancing
ROUTE(loads, class_closed)                // a class emptied
ROUTE(loads, crowd_holders)               // crowds kept without their pairs

ROUTE(sets, shared_bitmap)                // lanes that share a bitmap
ROUTE(sets, waiting_by_priority)          // a vertex waited in its stretch
ROUTE(sets, claimed_groups)               // groups taken by priority in stretches
ROUTE(sets, thinned_crowd)                // a crowd thinned
ROUTE(sets, unreduced_pairs)              // pairs too many to reduce
ROUTE(sets, light_sweep)                  // light vertices swept
ROUTE(sets, proof_by_parts)               // a proof part by part
ROUTE(sets, unreduced)                    // a graph not reduced
ROUTE(sets, pendants)                     // pendants taken in rounds
ROUTE(sets, relaxation_decided)           // the relaxation decided a vertex
ROUTE(sets, grown_list)                   // a list grown by a fold
ROUTE(sets, wide_branching)               // branching on several words
ROUTE(sets, searched_component)           // a component searched
ROUTE(sets, guessed)                      // a first set guessed
ROUTE(sets, saved_by_crossing)            // a record saved by crossing
ROUTE(sets, regions)                      // least degree in regions
ROUTE(sets, interior_pick)                // a pick inside its region
ROUTE(sets, twin_drawn)                   // a member replaced by its twin
ROUTE(sets, swap_round)                   // a swap made in a round

ROUTE(designs, dealt_order)               // a random order made in buckets
ROUTE(designs, close_clocks)              // times that only their low bits tell apart

ROUTE(matching, stalled_rounds)           // a piece finished by one thread
ROUTE(matching, search_cut_short)         // a search that ran out of steps
ROUTE(matching, trees_met)                // a path between two trees
ROUTE(matching, blossom_shrunk)           // an odd ring shrunk
ROUTE(matching, blossom_opened)           // a blossom opened within a tree
ROUTE(matching, exchanged_pairs)          // partners exchanged
ROUTE(matching, borrowed_paths)           // pairs gained from the matching without costs
ROUTE(matching, weight_tiers)             // unused places left out of the weights
ROUTE(matching, wide_weights)             // weights of two words
ROUTE(matching, wider_weights)            // of four
ROUTE(matching, banded_arcs)  // the lists of a large graph, made in two passes
ROUTE(matching, sums_by_lane)  // degrees counted without atomic steps
ROUTE(matching, widest_weights)           // of as many as doubles can need

ROUTE(capacities, pair_given_up)          // one seeker's pair given up for another's
ROUTE(capacities, wide_capacity_weights)  // weights of four words

ROUTE(units, on_a_line)                   // one score, solved by a sweep
ROUTE(units, offers_renewed)              // a seeker's list made anew
ROUTE(units, offers_grown)                // and made longer
ROUTE(units, offers_trimmed)  // and cut back
ROUTE(units, seeker_displaced)            // a matched seeker left out for another
ROUTE(units, prices_guessed)  // started again from the prices of a sample
ROUTE(units, priced_room_released)  // a guessed price that was too high
ROUTE(units, penalty_raised)              // solved again, for the most pairs
ROUTE(units, further_controls)            // a second round, for `ratio`
ROUTE(units, link_dropped)                // a spare link of a full matching

ROUTE(schedules, chain_taken)             // a Kempe chain exchanged
ROUTE(schedules, chain_by_lists)          // one found without rows of bits
ROUTE(schedules, move_forced)             // a move that no fine would bring about
ROUTE(schedules, rule_breached)           // a move that breaks a rule for a fine

ROUTE(edge_colors, color_above_degree)    // a trial above the least palette
ROUTE(edge_colors, fan_turned)            // a fan that needed no chain
ROUTE(edge_colors, fan_with_chain)        // one that did
ROUTE(edge_colors, chain_flipped)         // a chain between the two ends' colors
ROUTE(edge_colors, edge_evicted)          // a random move
ROUTE(edge_colors, palette_grown)         // a color added after the searches
ROUTE(edge_colors, hashed_edge_colors)    // a color taken out of a hash table
ROUTE(edge_colors, edges_balanced)        // an edge moved to a smaller class
ROUTE(edge_colors, repeats_halved)        // half of the repeats colored first

ROUTE(fault, refused_candidate)           // a candidate refused
// clang-format on
