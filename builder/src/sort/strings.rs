//! Sorts byte strings eight bytes at a time, which long shared prefixes do not slow down.

/// The numbers below `count`, in the order of their strings. Equal strings keep their order.
pub(crate) fn sort_order<'a>(count: usize, string: impl Fn(u32) -> &'a [u8]) -> Vec<u32> {
    // An item is the next eight bytes, how many of them exist (nine if more follow), and the number.
    let item = |number: u32, depth: usize| {
        let rest = &string(number)[depth..];
        let word = match rest.first_chunk() {
            Some(bytes) => u64::from_be_bytes(*bytes),
            None => rest
                .iter()
                .zip((0..8).rev())
                .fold(0, |word, (&b, at)| word | u64::from(b) << (8 * at)),
        };
        u128::from(word) << 64 | (rest.len().min(9) as u128) << 32 | u128::from(number)
    };
    let mut items: Vec<u128> = (0..count as u32).map(|number| item(number, 0)).collect();
    let mut pending = vec![(0..count, 0)];
    while let Some((span, depth)) = pending.pop() {
        let mut start = span.start;
        let group = &mut items[span];
        group.sort_unstable();
        for tie in group.chunk_by_mut(|a, b| a >> 32 == b >> 32) {
            if tie.len() > 1 && (tie[0] >> 32) as u32 == 9 {
                tie.iter_mut().for_each(|old| *old = item(*old as u32, depth + 8));
                pending.push((start..start + tie.len(), depth + 8));
            }
            start += tie.len();
        }
    }
    items.into_iter().map(|item| item as u32).collect()
}

#[cfg(test)]
mod tests {
    use crate::tests::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(200))]
        #[test]
        fn it_is_a_stable_sort(
            strings in prop::collection::vec(prop::collection::vec(prop_oneof![9 => Just(0u8), 1 => Just(255)], 0..20), 0..60),
        ) {
            let mut expected: Vec<u32> = (0..strings.len() as u32).collect();
            expected.sort_by_key(|&number| &strings[number as usize]);
            prop_assert_eq!(super::sort_order(strings.len(), |number| &strings[number as usize]), expected);
        }
    }
}
