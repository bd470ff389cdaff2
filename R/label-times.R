# Dates and times as text. Every format is spelled out, since what as.character() and format()
# choose depends on the version of R and on options.

# Other subclasses, such as weeks or quarters, have a text of their own.
is_plain_date <- function(x) {
  inherits(x, "Date") && all(class(x) %in% c("Date", "IDate", "AsIs")) && is.numeric(unclass(x))
}

date_text <- function(x) {
  days <- as.double(unclass(x))
  text <- calendar_text(floor(days) * 86400, "UTC", "%Y-%m-%d")
  replace(text, is.na(text), number_text(days[is.na(text)]))
}

# The vectors of times in a list are written together, in the zone of the first, and in as much
# detail as keeps them apart. The clock is left out if all are at midnight.
time_text <- function(values) {
  given <- as.double(unlist(lapply(values, unclass), use.names = FALSE))
  seconds <- unique(given)
  zone <- attr(values[[1]], "tzone")
  text <- calendar_text(seconds, zone, "%Y-%m-%d %H:%M:%S")
  at_midnight <- endsWith(text, midnight) & seconds == floor(seconds)
  if (all(at_midnight | is.na(text))) text <- without_clock(text)
  details <- list(
    function(x) calendar_text(x, zone, "%Y-%m-%d %H:%M:%S %z"),
    function(x) microsecond_text(x, zone),
    number_text
  )
  for (detail in details) {
    vague <- is.na(text) | text %in% text[duplicated(text)]
    text[vague] <- detail(seconds[vague])
  }
  owner <- factor(rep(seq_along(values), lengths(values)), seq_along(values))
  unname(split(text[match(given, seconds)], owner))
}

midnight <- " 00:00:00"

without_clock <- function(text) substr(text, 1, nchar(text) - nchar(midnight))

# A date with its midnight written out, or the reverse. NA for any other text.
other_midnight <- function(text) {
  other <- rep(NA_character_, length(text))
  at <- grep("^[0-9]+-[0-9]{2}-[0-9]{2}( 00:00:00)?$", text, useBytes = TRUE)
  text <- text[at]
  replace(other, at, ifelse(endsWith(text, midnight), without_clock(text), paste0(text, midnight)))
}

microsecond_text <- function(seconds, zone) {
  clock <- calendar_text(seconds, zone, "%Y-%m-%d %H:%M:%S")
  offset <- calendar_text(seconds, zone, "%z")
  micro <- pmin(floor((seconds - floor(seconds)) * 1e6), 999999)
  replace(sprintf("%s.%06.0f %s", clock, micro, offset), is.na(clock), NA)
}

# NA for what is missing, infinite or some thirty million years away.
calendar_text <- function(seconds, zone, format) {
  at <- which(abs(seconds) < 1e15)
  text <- rep(NA_character_, length(seconds))
  replace(text, at, format(.POSIXct(floor(seconds[at]), zone), format))
}
