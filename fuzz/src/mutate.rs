//! The short run: seeded, blind mutations of each target's seeds.

use fastrand::Rng;
use rscas_core::format::push_varint;

use crate::TARGETS;

const RUNS: usize = 10_000;

fn mutate(input: &mut Vec<u8>, seeds: &[Vec<u8>], random: &mut Rng) {
    let at = random.usize(..=input.len());
    let next = input.get(at).copied().unwrap_or(0);
    let (removed, inserted) = match random.u8(..7) {
        0 => (1, vec![random.u8(..)]),
        1 => (1, vec![next ^ 1 << random.u8(..8)]),
        2 => (1, vec![next.wrapping_add_signed(random.i8(-2..=2))]),
        3 => (random.usize(1..8), Vec::new()),
        4 => {
            let mut extreme = Vec::new();
            push_varint(&mut extreme, (u64::MAX >> random.u8(..64)).wrapping_add(random.u64(..2)));
            (random.usize(..=extreme.len()), extreme)
        }
        kind => {
            let donor = &seeds[random.usize(..seeds.len())];
            let piece = donor[random.usize(..donor.len())..].iter().take(random.usize(1..12));
            let piece: Vec<u8> = piece.copied().collect();
            (if kind == 5 { piece.len() } else { 0 }, piece)
        }
    };
    input.splice(at..input.len().min(at + removed), inserted);
}

#[test]
fn mutated_inputs_are_refused_or_read_soundly() {
    for target in TARGETS {
        let (seeds, mut random, mut accepted) = ((target.seeds)(), Rng::with_seed(1), 0);
        for seed in &seeds {
            assert_eq!((target.run)(seed), Ok(()), "a seed of {}", target.name);
        }
        for _ in 0..RUNS {
            let mut input = seeds[random.usize(..seeds.len())].clone();
            (0..random.usize(1..4)).for_each(|_| mutate(&mut input, &seeds, &mut random));
            let Ok(verdict) = std::panic::catch_unwind(|| (target.run)(&input)) else {
                panic!("{} fails on b\"{}\"", target.name, input.escape_ascii());
            };
            accepted += usize::from(verdict.is_ok());
        }
        // If a checksum turned every mutation away, the run would prove nothing.
        assert!((RUNS / 50..RUNS).contains(&accepted), "{} accepted {accepted}", target.name);
    }
}
