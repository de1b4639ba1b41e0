//! Tests of the `bvs` command, as users call it.

mod architecture;
mod archive;
mod browser;
mod check;
mod convert;
mod corpus;
mod export;
mod formats;
mod generated;
mod layout;
mod publish;
mod reading;
mod review;
mod support;
mod transcripts;
