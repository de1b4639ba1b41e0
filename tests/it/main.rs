//! Tests of the `bvs` command, as users call it.

mod architecture;
mod archive;
mod browser;
mod check;
mod convert;
mod corpus;
mod export;
mod files;
mod formats;
mod generated;
mod layout;
mod meaning;
mod pages;
mod publish;
mod reading;
mod released;
mod review;
mod score;
mod support;
mod transcripts;
mod wording;
