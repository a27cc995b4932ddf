//! The targets that read what users type: patterns and bounds. Both run on sound indexes.

use std::sync::LazyLock;

use rscas_core::internal::Ordinal;
use rscas_core::internal::QueryExt;
use rscas_core::internal::parse_size;
use rscas_core::search::{Goal, Search};
use rscas_core::{ErrorCode, Query, Result, Value, ValueType};

use crate::image::{Image, Row};
use crate::sample::{self, PLANS, Shape};

fn sorted_rows(image: &Image, query: &Query) -> Result<Vec<Row>> {
    let (mut rows, _) = image.run(Search::new(&image.entry, query, &Goal::Rows)?).unwrap();
    rows.sort();
    Ok(rows)
}

fn seeds(texts: &str) -> Vec<Vec<u8>> {
    texts.split_whitespace().map(Into::into).collect()
}

pub fn pattern_seeds() -> Vec<Vec<u8>> {
    seeds(
        r"/** *.c fs/ /fs/ext?/*.{c,h} /**/ext*/**/Makefile {/a/**,/crypto/{ecc,rsa}.*}
          /a/[id]{x}\*.tsx /docs/?/?.md /**/公/é* /*/** {,**/}a{,/,/b} INODE t4/make É",
    )
}

/// One block and every plan on a deep index give one answer, and excluding gives the rest. As words,
/// or in any case, the input finds the same by every plan too.
pub fn pattern(input: &[u8]) -> Result<()> {
    static IMAGES: LazyLock<[Image; 2]> = LazyLock::new(|| {
        let shapes = [Shape::ONE_BLOCK, Shape { is_compact: false, ..Shape::DEEP }];
        shapes.map(|shape| sample::index(&sample::rows(0..24), ValueType::Int, shape))
    });
    let [flat, deep] = &*IMAGES;
    // One plan an input keeps the runs quick.
    let plan =
        Some(PLANS[input.iter().map(|&byte| usize::from(byte)).sum::<usize>() % PLANS.len()]);
    for query in [Query::default().words(input), Query::new(input).ignore_case(true)] {
        assert_eq!(sorted_rows(deep, &query.clone().force(plan)), sorted_rows(flat, &query));
    }
    let query = Query::new(input);
    let matching = sorted_rows(flat, &query).inspect_err(|error| {
        assert_eq!(error.code(), ErrorCode::BadPattern);
        assert!(error.position().is_some_and(|position| position <= input.len()));
        assert!(!error.to_string().contains(char::is_control));
    })?;
    let mut rest = sorted_rows(flat, &Query::default()).unwrap();
    rest.retain(|row| !matching.contains(row));
    assert_eq!(sorted_rows(deep, &query.force(plan)).unwrap(), matching);
    assert_eq!(sorted_rows(deep, &Query::default().exclude(input).force(plan)).unwrap(), rest);
    Ok(())
}

pub fn bound_seeds() -> Vec<Vec<u8>> {
    seeds(
        "0 -1 4096 +1.5e3 4kB 1.5MiB 9223372036854775807 -9223372036854775808 1e-320 1622505600
         2021 2021-06 2020-02-29 2021-06-30T12:00Z 2021-06-30T12:00:01.250+02:00",
    )
}

const WHOLE: [i64; 9] = [i64::MIN, -1, 0, 1, 1500, 4096, 1_622_505_600, 1_625_047_201, i64::MAX];
const FRACTIONAL: [f64; 7] = [f64::MIN, -1.5, 0.0, 1e-320, 0.1, 1500.0, f64::MAX];

/// Every key is at or above a bound, or at or below it. Numbers mean what they do to Rust.
pub fn bounds(input: &[u8]) -> Result<()> {
    static IMAGES: LazyLock<[Image; 3]> = LazyLock::new(|| {
        let whole = sample::rows(WHOLE.map(|number| Value::Int(number).ordinal()));
        let fractional = sample::rows(FRACTIONAL.map(|number| Value::Float(number).ordinal()));
        [(&whole, ValueType::Int), (&whole, ValueType::Time), (&fractional, ValueType::Float)]
            .map(|(rows, value_type)| sample::index(rows, value_type, Shape::ONE_BLOCK))
    });
    let text = &*String::from_utf8_lossy(input);
    if let (Some(size), Ok(number)) = (parse_size(text), text.parse::<u64>()) {
        assert_eq!(size, number);
    }
    let verdicts = IMAGES.each_ref().map(|image| {
        let count = |query| sorted_rows(image, &query).map(|rows| rows.len());
        let above = count(Query::default().min(text)).inspect_err(|error| {
            assert_eq!(error.code(), ErrorCode::BadBound);
            assert!(!error.to_string().contains(char::is_control));
        })?;
        let below = count(Query::default().max(text)).unwrap();
        let within = count(Query::default().min(text).max(text)).unwrap();
        assert_eq!((above + below - within) as u64, image.entry.keys());
        match (image.entry.value_type, text.parse::<i64>(), text.parse::<f64>()) {
            (ValueType::Int, Ok(min), _) => {
                assert_eq!(above, WHOLE.iter().filter(|&&number| number >= min).count());
            }
            (ValueType::Float, _, Ok(min)) => {
                assert_eq!(above, FRACTIONAL.iter().filter(|&&number| number >= min).count());
            }
            _ => {}
        }
        Ok(())
    });
    verdicts.into_iter().reduce(Result::or).unwrap()
}
