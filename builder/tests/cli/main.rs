//! Tests of the `rscas` command, as one binary so that they link once.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod archives;
mod cases;
mod check_host;
mod documents;
mod file_systems;
mod finding;
mod folders;
mod following;
mod git;
mod histories;
mod kept;
mod listings;
mod output;
mod paper;
mod parquet;
mod reading;
mod records;
mod site;
mod skewed;
mod sources;
mod support;
mod tables;
mod totals;
mod updating;
mod workbooks;
mod writing;
