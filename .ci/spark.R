# Holds a Spark on this machine to the contract of inst/bench/engine.R.
source("inst/bench/engine.R")
source("tools/setup.R")
install_missing(c(sparklyr = "1.9.5")) # Earlier ones do not work with today's dbplyr.
setwd(tempdir()) # Spark keeps its tables in the working directory.
settings <- utils::modifyList(sparklyr::spark_config(), list(
  spark.sql.shuffle.partitions = 2, spark.sql.catalogImplementation = "in-memory",
  spark.ui.enabled = "false", spark.driver.bindAddress = "127.0.0.1",
  spark.driver.host = "127.0.0.1"
))
home <- Sys.glob(file.path(Sys.getenv("CONDA_PREFIX"), "lib/python3.*/site-packages/pyspark"))[1]
spark <- sparklyr::spark_connect("local[2]", spark_home = home, config = settings)
found <- check_engine(spark)
# Spark logs each window that it must run on one worker.
log <- sparklyr::spark_log(spark, n = 1e6)
sparklyr::spark_disconnect(spark)
stopifnot(found$held, length(log) > 0, !grepl("No Partition Defined", log))
