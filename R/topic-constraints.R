# ?whp_constraints: the options of whp_color() that restrict or even out the colors.

#' Constraints on colors: booked slots, limits, even classes and seats
#'
#' @description
#' A real timetable has more rules than "no clashes". These arguments of [whp_color()] state them,
#' and [whp_check()] takes the same ones.
#'
#' | You want | Give |
#' |---|---|
#' | Law in slot 1 | `fixed = c(law = 1)` |
#' | Math in neither slot 1 nor 2 | `forbidden = list(math = 1:2)` |
#' | At most five slots | `max_colors = 5` |
#' | About as many exams in each slot | `balance = TRUE` |
#' | At most 100 students in a slot | `weights = students, capacity = 100` |
#'
#' @section Presets, limits and balance:
#' * `fixed`: The other vertices reuse the preset colors where they can, and then take the lowest
#'   unused numbers. They stay within `max_colors` if it is given, and otherwise within the largest
#'   degree plus one. Preset colors above that bound add to the number of colors.
#' * `forbidden`: Give a data frame with the columns `vertex` and `color` (or just two columns, in
#'   that order), a list with the colors for every vertex, or a named list for some. Refer to a
#'   vertex by name or, if no name is a number, by position. In the bound on the colors, each
#'   forbidden color counts as one more neighbor. whp then aims to keep the highest color low,
#'   rather than the number of colors.
#' * `max_colors`: While the limit is not met, the search goes on, up to effort 2. If it fails, you
#'   get an error of class `whp_error_max_colors`. Its `$colors` is the best count found; a looser
#'   limit may give fewer. Its `$lower_bound` is a color that every coloring must reach, and
#'   `$impossible` says whether that rules your limit out, given `fixed` and `forbidden`. If so,
#'   `$witness` has the names (or else the positions) of a few vertices that cannot be colored even
#'   by themselves. One of their conflicts or constraints has to go.
#' * `balance`: After coloring, whp evens out the classes by moving single vertices, and by swapping
#'   two colors among connected vertices. It goes on until no single move would bring two classes
#'   closer or, on a large graph, until they are even within a thousandth. It adds no color, except
#'   that it spreads the vertices over `max_colors` colors if that is given. Some graphs stay
#'   uneven: a vertex that conflicts with all others is always alone in its class.
#'
#' @section Sizes and seats:
#' `weights` give each vertex a size, such as the students of an exam or the area of a county. The
#' *load* of a color is the total weight of its vertices, or without weights their number.
#' `balance = TRUE` then evens out the loads, and `capacity` caps them. Give the weights names, as
#' [table()] does. Without names they must be in the order of the vertices, which is seldom sorted.
#'
#' One `capacity` holds for all colors, and whp adds colors as it needs them, even beyond the
#' largest degree plus one. Several are those of the colors 1, 2 and so on, and no other color is
#' used, so they act as `max_colors` too. The aim is then a low highest color, as with `forbidden`,
#' and a color of small capacity may stay empty.
#'
#' The loads are fitted after coloring, on one thread. While a capacity is not met, the search goes
#' on, up to effort 2. So a capacity is met if `balance = TRUE` meets it with the same seed and
#' `max_colors`. If the search fails, you get an error of class `whp_error_capacity`. Its
#' `$impossible` says whether no coloring can fit: by the weights alone or, for a small graph, by a
#' complete search. Fractional weights may pass a capacity by 1 part in 10^10, so that ten times 0.1
#' fits into 1.
#'
#' @name whp_constraints
#' @examples
#' clashes <- data.frame(exam1 = c("math", "math", "art"), exam2 = c("art", "law", "music"))
#' students <- c(math = 90, art = 60, law = 50, music = 10)
#' slot <- whp_color(clashes, fixed = c(law = 1), weights = students, capacity = 100, seed = 1)
#' whp_check(clashes, slot, fixed = c(law = 1), weights = students, capacity = 100)
#'
#' # An unmet limit says what is known.
#' error <- tryCatch(whp_color(clashes, max_colors = 1), whp_error_max_colors = identity)
#' error$lower_bound
#' error$impossible
#' error$witness
NULL
