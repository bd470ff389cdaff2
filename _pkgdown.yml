template:
  bootstrap: 5

reference:
  - title: Put things that conflict in different classes
    desc: Color a map, make a timetable, or estimate a sparse matrix of derivatives.
    contents:
      - whp_color
      - whp_schedule
      - whp_palette
      - whp_recover
      - whp_constraints
      - whp_distance2
  - title: Keep things that do not conflict
    desc: Choose unrelated people, points far apart, or uncorrelated variables.
    contents:
      - whp_mis
      - whp_representative
  - title: Pair things
    desc: Match units or controls, or put the games of a league into rounds.
    contents:
      - whp_match_units
      - whp_match
      - whp_color_edges
      - whp_near_pairs
      - whp_matching
  - title: Randomize
    desc: Draw units that lie apart, or clusters, for an experiment on a network.
    contents:
      - whp_random_mis
      - whp_cluster
  - title: Check or improve a result
    desc: Is it valid, and could another be better?
    contents:
      - whp_check
      - whp_clique
      - whp_verdicts
      - whp_effort
  - title: Make a graph from your data
    desc: Say which things conflict, from pairs, maps, shared groups, distances or correlations.
    contents:
      - whp_graph
      - whp_conflict_graph
      - whp_map_graph
      - whp_near_graph
      - whp_points
      - whp_cor_graph
      - whp_forms
      - whp_by
      - whp_warnings
  - title: Look at a graph
    contents:
      - whp_vertices
      - summary.whp_graph
      - plot.whp_graph
      - as.data.frame.whp_graph
      - whp_stored_graph
  - title: Work inside a database
    desc: For tables of pairs that are too large for memory.
    contents:
      - whp_color_db
      - whp_mis_db
      - whp_databases
  - title: Group and order rows
    desc: Bring equal keys together, number the groups, or split a frame by them.
    contents:
      - whp_semisort
      - whp_group_order
      - whp_group_id
      - whp_split
      - whp_int_order
  - title: Study the algorithms
    desc: See how a graph is split, and where a call spends its work.
    contents:
      - whp_partition
      - whp_profile
      - whp_routes
  - title: Look up words, threads, limits and errors
    contents:
      - whp-package

articles:
  - title: Using whp
    navbar: ~
    contents:
      - whp
      - coloring
      - independent-sets
      - experiments
      - pairs
      - grouping
      - databases
  - title: Proofs and measurements
    navbar: Proofs and measurements
    contents:
      - guarantees
      - benchmarks
