//! The plain data that the stages hand to each other.

#[macro_use]
mod macros;

pub mod catalogue;
pub mod codes;
pub mod message;
pub mod mishap;
pub mod origin;
pub mod regulation;
pub mod sheet;
pub mod statistics;
pub mod styled;
pub mod wording;

/// Property tests that try the same cases on every run.
#[cfg(test)]
pub fn seeded(cases: u32, seed: u64) -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        cases,
        rng_seed: proptest::test_runner::RngSeed::Fixed(seed),
        failure_persistence: None,
        ..Default::default()
    }
}
