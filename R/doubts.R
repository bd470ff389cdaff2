# Doubts: whether a reading of the user's data is settled, and the warning if it is not. The signs
# that raise a doubt about a table are in table-rules.R.

# `given` has the names of the arguments that the call gave, and "known names" if the columns have
# names that leave no choice.
is_settled <- function(subject, given) {
  switch(subject,
    columns = any(c("known names", "from", "to", "item", "group", "coords") %in% given),
    roles = "known names" %in% given || sum(c("from", "to", "item", "group") %in% given) == 2,
    rows = "subset" %in% given,
    labels = "vertices" %in% given,
    FALSE
  )
}

# Warns, unless the running call has already done so on this subject. Once the file or the columns
# are in doubt, so is all that was read from them, and further warnings would bury the cause.
doubt <- function(subject, template, ...) {
  frame <- exported_frame()$frame %||% new.env()
  causes <- c(subject, "file", "columns", if (subject %in% c("rows", "labels")) "form")
  if (!any(causes %in% frame$.doubted)) {
    frame$.doubted <- c(frame$.doubted, subject)
    warn_whp(template, ..., class = subject)
  }
}
