csv <- function(..., header = TRUE) utils::read.csv(text = c(...), header = header)

expect_doubt <- function(x, text) {
  condition <- tryCatch(whp_graph(x), whp_warning = identity, whp_error = identity)
  testthat::expect_s3_class(condition, "condition")
  testthat::expect_match(gsub("\\s+", " ", conditionMessage(condition)), text, fixed = TRUE)
}

test_that("kinship tables have people as their vertices", {
  for (header in c("FID1,IID1,FID2,IID2,Z", "FID1,ID1,FID2,ID2,Z", "#FID1,IID1,FID2,IID2,Z")) {
    graph <- expect_silent(whp_graph(csv(header, "0,a,0,b,1", "0,b,7,c,1")))
    expect_identical(graph$names, c("a", "b", "c"))
    kin <- csv(header, "f,1,f,2,1", "g,1,g,2,1")
    expect_identical(whp_graph(kin)$names, c("f 1", "g 1", "f 2", "g 2"))
    expect_warning(whp_graph(kin, from = 2, to = 4), "repeat across families")
  }
  expect_identical(whp_graph(csv("FID,ID1,ID2", "f,1,2", "g,1,2"))$names, whp_graph(kin)$names)
  people <- data.frame(FID = 0, IID = c("c", "b", "a"))
  kin <- csv("FID1,IID1,FID2,IID2", "0,a,0,b")
  expect_identical(whp_graph(kin, vertices = people)$names, people$IID)
})

test_that("endpoints that are plainly elsewhere are pointed out", {
  elsewhere <- function(x, from, to) expect_doubt(x, sprintf('from = "%s", to = "%s"', from, to))
  elsewhere(utils::read.table(text = "e 1 2\ne 2 3"), "V2", "V3")
  elsewhere(utils::read.table(text = "a 1 2 7\na 3 4 9"), "V2", "V3")
  elsewhere(utils::read.table(text = "p53 binds mdm2\nmdm2 binds akt"), "V1", "V3")
  elsewhere(csv(",a,b", "1,5,6", "2,6,7"), "a", "b")
  elsewhere(csv("id,u,v", "1,1,2", "2,2,3", "3,3,1"), "u", "v")
  elsewhere(csv("edge_id,p,q", "1,1,2", "2,2,3", "3,3,1"), "p", "q")
  elsewhere(csv("w,p,q", "0.5,1,2", "0.7,2,3"), "p", "q")
  elsewhere(csv("year,kind,Source,Target", "2020,x,a,b", "2021,y,b,c"), "Source", "Target")
  elsewhere(csv("gene1,chr1,gene2,chr2", "a,1,b,1", "b,1,c,2"), "gene1", "gene2")
  elsewhere(csv("author,paper,coauthor", "ann,p1,bob", "bob,p2,cy"), "author", "coauthor")
  elsewhere(data.frame(day = Sys.Date() + 1:2, p = c("a", "b"), q = c("c", "d")), "p", "q")
})

test_that("a matrix that was read as a frame is pointed out", {
  lines <- c(",11,12,13", "11,0,1,0", "12,1,0,1", "13,0,1,0")
  expect_doubt(utils::read.csv(text = lines, row.names = 1), "pass `as.matrix(x)`")
  expect_doubt(csv(lines), "row.names = 1")
  expect_doubt(as.data.frame(stats::cor(mtcars)), "threshold")
  expect_doubt(as.data.frame(unname(stats::cor(mtcars))), "like a matrix")
  expect_doubt(data.frame(diag(3)[3:1, ]), "like a matrix")
  expect_doubt(csv("who,art,law", "a,0,1", "b,1,1", "c,1,0"), "whp_conflict_graph()")
  expect_doubt(as.data.frame(table(p = 1:2, q = 3:4)), "`Freq` is 0")
  expect_doubt(iris, "fractions")
})

test_that("a file that was read wrongly is pointed out", {
  expect_doubt(csv("Friends,", "from,to", "a,b", "b,c"), 'row 1, "from" and "to", looks like a')
  expect_doubt(csv("id1,id2", "1,2", "2,3", header = FALSE), "row 1")
  expect_doubt(csv("p,q", "1,2", "2,#DIV/0!", "3,4"), '"#DIV/0!", in row 2')
  expect_doubt(csv("p,q", "1,2", "about 2,3", "3,4", "4,5"), "row 2")
  expect_doubt(csv("p,q", "Ann,Bob", "BOB,Cy"), '"BOB" and "Bob" count as two')
  expect_doubt(csv("p,q", "Ann,Bob", "<b>Ann</b>,Cy"), "Spell them alike")
  expect_doubt(csv("p,q", "1,2", "2,3", "3,4", "Total,3"), "like a total")
  expect_one_doubt(whp_graph(csv("Ties,", "a,b", "1,2", "2,3"), from = 1, to = 2), "file", "header")
  sites <- csv("site,x,y", "a,1,2", "b,3,4", "Sum,4,6")
  expect_one_doubt(whp_near_graph(sites, 1), "file", "like a total")
  expect_one_doubt(whp_cor_graph(csv("a,b,", "1,2,", "2,5,"), 0.5), "file", "no name and no values")
  expect_doubt(csv("who,whom", "a,b", "who,whom", "b,c"), "row 2")
  expect_doubt(csv("My friends,", "who,whom", "a,b"), "title")
  expect_doubt(csv("My friends", "from,to", "a,b"), "title")
  expect_doubt(csv("2034,1939", "2034,2263"), "header = FALSE")
  expect_doubt(csv("ann,bob", "bob,cy"), "header = FALSE")
  expect_doubt(csv("from;to", "a;b"), 'sep = ";"')
  expect_doubt(csv("from\tto", "a\tb"), 'sep = "\\t"')
  expect_doubt(csv("a;b;0,5", "b;c;1,5", header = FALSE), 'sep = ";"')
  expect_doubt(csv(",from,to", ",a,b", ",b,c"), 'Column 1 of `x`, "X", is empty')
  expect_doubt(csv(",,from,to", ",,a,b"), "is empty")
})

test_that("a clean edge table draws no warning", {
  withr::local_seed(1)
  stocks <- list(1:9, 0:300, letters, paste0("node", 1:30), factor(month.name), 1e10 + 1:50)
  headers <- list(
    c("from", "to"), c("a", "b"), c("V1", "V2"), c("X1", "X2"), c("person", "friend"),
    c("gene1", "gene2"), c("Var1", "Var2"), c("i", "j")
  )
  for (case in cases(300)) {
    m <- pick(1, 2, 5, 20, 200, 6000)
    draw <- function(values) values[sample.int(length(values), m, TRUE)]
    stock <- stocks[[sample.int(length(stocks), 1)]]
    edges <- data.frame(draw(stock), draw(if (case %% 4 == 0) paste0("club", 1:9) else stock))
    names(edges) <- headers[[sample.int(length(headers), 1)]]
    extras <- list(
      weight = stats::runif(m), count = draw(1:9), kind = draw(c("kin", "work")),
      ok = draw(0:1 > 0), day = Sys.Date() + seq_len(m), start = draw(1990:2000),
      end = draw(1995:2005)
    )
    for (extra in sample(names(extras), sample(0:4, 1))) edges[[extra]] <- extras[[extra]]
    expect_no_condition(whp_graph(edges))
  }
  expect_silent(whp_graph(data.frame(child = 1:5, parent = c(3, 3, 5, 5, 6), size = 5:1)))
  expect_silent(whp_graph(data.frame(hub = "h", leaf = letters, weight = 1:26)))
  expect_silent(whp_graph(data.frame(p = "node1", q = c("node2", "node3"))))
})

test_that("a table without rows has no empty column", {
  edges <- data.frame(p = character(), q = character(), notes = I(list()))
  expect_identical(expect_silent(whp_graph(edges)), whp_graph(edges[1:2]))
  expect_identical(expect_silent(whp_conflict_graph(edges)), whp_conflict_graph(edges[1:2]))
})

test_that("the least integer is a label like any other", {
  expect_silent(whp_graph(data.frame(p = c(1L, -.Machine$integer.max), q = 2:3)))
})

test_that("a column of flags with blanks is named, or else numbered", {
  flags <- data.frame(who = c("a", "b"), art = c(0, 1), law = c(1, NA))
  expect_error(whp_conflict_graph(flags), '"law" has', class = "whp_error")
  expect_error(whp_conflict_graph(unname(flags)), "3 has", class = "whp_error")
})

test_that("items that are constant are told from items that count the rows", {
  long <- data.frame(id = 1:3, exam = c("art", "law", "art"), who = c("a", "a", "b"))
  expect_warning(whp_conflict_graph(long), "only\\s+counts", class = "whp_warning")
  long$id <- 2020
  expect_warning(whp_conflict_graph(long), "is\\s+constant", class = "whp_warning")
})

test_that("one text in two Unicode forms draws a warning", {
  skip_if_not_installed("utf8")
  expect_doubt(data.frame(p = c("Zo\u00eb", "Zoe\u0308"), q = "Bo"), "Unicode form")
})

test_that("a rule speaks if it applies, finds something, and the call has not settled it", {
  rule <- whp:::table_rule
  rules <- list(
    other_use = rule("form", "points", function(table, seen) TRUE, "no"),
    too_small = rule("form", "variables", function(table, seen) TRUE, "no", least = c(3, 1)),
    silent = rule("form", "variables", function(table, seen) NULL, "no"),
    speaks = rule("rows", "variables", function(table, seen) seen$type[2], "`{arg}` is", "%s."),
    stops = rule("form", "groups", function(table, seen) TRUE, "Stop.", stops = TRUE)
  )
  check <- function(use, given = NULL) {
    whp:::check_table(c(whp:::new_table(diag(2), "x"), given = given), use, rules = rules)
  }
  expect_one_doubt(check("variables"), "rows", "`x` is whole.")
  expect_silent(check("variables", "subset"))
  expect_silent(check("edges"))
  expect_whp_error(check("groups"), "Stop")
})

test_that("a row of numbered exams for each student is pointed out, and a long table is not", {
  withr::local_seed(2)
  exams <- t(replicate(40, sample(101:112, 3)))
  for (names in list(paste0("exam", 1:3), c("first", "second", "third"), paste0("V", 2:4))) {
    wide <- stats::setNames(as.data.frame(exams), names)
    expect_warning(whp_conflict_graph(wide), "list of items")
    expect_warning(whp_conflict_graph(cbind(student = 500 + 1:40, wide)), "list of items")
  }
  long <- data.frame(exam = c(exams), student = 1:40, grade = sample(6, 120, TRUE))
  expect_silent(whp_conflict_graph(long))
})

test_that("adjacency under any header, and rows of neighbors, are pointed out", {
  for (header in c("s1,s2,s3", "a,b,c", "node1,node2,node3", "x,y,z")) {
    expect_doubt(csv(header, "0,1,1", "0,0,1", "1,0,0"), "like a matrix")
    if (header != "node1,node2,node3") {
      expect_doubt(csv(header, "0,4,2", "4,0,7", "2,7,0"), "like a matrix")
    }
  }
  rows <- function(...) expect_doubt(csv(...), "a vertex and its neighbors")
  rows("id,k,p,q", "1,2,2,3", "2,1,1,", "3,2,1,4", "4,1,3,")
  rows("id,k,p,q", "1,2,2,3", "2,1,1,0", "3,2,1,4", "4,1,3,0")
  rows("id,k,with", "1,2,2 3", "2,1,1", "3,2,1 4", "4,1,3")
  rows("id,with", "a,b;c", "b,a", "c,a;d", "d,c")
  rows("id,nb1,nb2", "a,b,c", "b,a,", "c,a,d", "d,c,")
  listed <- data.frame(id = 1:3, k = c(2, 1, 1), with = I(list(2:3, 1, 1)))
  expect_doubt(listed, "a vertex and its neighbors")
})

test_that("enrolments that are wide, counted or joined in one cell are pointed out", {
  wide <- data.frame(name = letters[1:4], id = 5:8, art = c(1, 1, 0, 0), law = c(0, 1, 1, 0))
  expect_warning(whp_conflict_graph(wide), "like a matrix")
  counts <- as.data.frame(table(student = c(1, 1, 2), exam = c("art", "law", "art")))
  expect_warning(whp_conflict_graph(counts, item = "exam"), "`Freq` is 0")
  joined <- data.frame(student = 1:3, exams = c("math; art", "math; law", "art"))
  expect_warning(whp_conflict_graph(joined, item = "exams"), "strsplit")
  expect_warning(whp_conflict_graph(list("1 2", "2 3")), "strsplit")
})

test_that("measurements of all pairs are pointed out, as a matrix or in long form", {
  for (x in list(stats::cor(mtcars), as.matrix(stats::dist(mtcars)))) {
    expect_doubt(x, "threshold")
    long <- as.data.frame(as.table(x))
    for (kept in list(TRUE, row(x) != col(x), lower.tri(x), lower.tri(x, diag = TRUE))) {
      expect_doubt(long[kept, ], "every pair")
    }
    expect_silent(whp_graph(long, subset = long$Freq > 0.9))
    expect_silent(whp_graph(x * (x > stats::median(x))))
  }
  expect_silent(whp_graph(data.frame(a = c(1, 1, 2, 3, 4, 5), b = c(2:6, 1), w = 1:6 / 7)))
})

test_that("a code for no neighbor is pointed out", {
  expect_doubt(data.frame(id = 1:4, near = c(2, 1, -1, -1)), "-1, in row 3, looks like")
  expect_silent(whp_graph(data.frame(a = c(-1, 0, 1), b = c(0, 1, -1))))
})

test_that("a header of enrolments below another row is noticed", {
  rows <- c("math,ann", "art,ann", "math,bob", "law,bob")
  for (header in c("exam,student", "Course ID,Student name")) {
    below <- utils::read.csv(text = c("Values,", header, rows))
    expect_one_doubt(whp_conflict_graph(below), "file", "looks like a header")
    unnamed <- utils::read.csv(text = c(header, rows), header = FALSE)
    expect_one_doubt(whp_conflict_graph(unnamed), "file", "looks like a header")
  }
  expect_no_warning(whp_graph(data.frame(from = c("book", "song"), to = c("author", "film"))))
})

test_that("a further row of a header is noticed in any language, and plain games are quiet", {
  games <- t(utils::combn(c("Ajax", "Brugge", "Celtic", "Dynamo", "Everton"), 2))
  rows <- paste(games[, 1], games[, 2], sep = ",")
  below <- list(
    "team,team", "Home,Away", "Heim,Gast", "(club),(club)", c("chr,chr", "Equipe,Equipe")
  )
  for (header in below) {
    file <- csv("home,away", header, rows)
    expect_one_doubt(whp_color_edges(file), "file", "row 1")
    expect_one_doubt(whp_match(file), "file", "looks like a header")
    expect_one_doubt(whp_graph(file), "file", "looks like a header")
  }
  expect_silent(whp_color_edges(csv("home,away", rows)))
  # A pair apart is data if others are as rare, or if it is labelled like the rest.
  expect_silent(whp_match(csv("home,away", "Fulham,Genoa", rows, "Hull,Inter", "Jena,Koeln")))
  expect_silent(whp_match(csv("id1,id2", "ann,bob", "cy,di", "cy,ed", "di,ed")))
  numbered <- utils::combn(paste0("s", 1:5), 2, paste, collapse = ",")
  expect_silent(whp_match(csv("id1,id2", "s8,s9", numbered)))
})
