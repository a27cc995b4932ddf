//! Parquet from DuckDB and pyarrow gives the rows of the same table as TSV.

use crate::cases::sample;
use crate::sources::{assert_says, messages_of, refusal};
use crate::support::Sandbox;

/// Every row with all its kept cells, and the build's messages.
#[track_caller]
pub fn rows_of(name: &str, flags: &str) -> (String, String) {
    let (sandbox, mut flags) = (Sandbox::new(), flags.split_whitespace().collect::<Vec<_>>());
    flags.extend(["-o", "index"]);
    let messages =
        messages_of(sandbox.command(&["build"]).arg(sample("made").join(name)).args(flags));
    let rows = sandbox
        .text(&["query", "index", "/**", "--show", "all", "--sort", "path", "--format", "jsonl"]);
    assert!(!rows.is_empty(), "{name}: {messages}");
    (rows, messages)
}

#[test]
fn every_codec_and_encoding_gives_the_rows_of_the_tsv() {
    let expected = rows_of("table.tsv", "--keep all").0;
    let codecs = ["snappy", "gzip", "zstd", "lz4", "brotli"];
    let names =
        codecs.iter().flat_map(|codec| [format!("duckdb-{codec}"), format!("pyarrow-{codec}")]);
    let others = ["duckdb-uncompressed", "pyarrow-none", "pyarrow-delta", "pyarrow-int96"];
    for name in names.chain(others.map(str::to_owned)) {
        assert_eq!(rows_of(&format!("{name}.parquet"), "--keep all").0, expected, "{name}");
    }
    let (rows, messages) = rows_of("dataset", "--keep all");
    assert_eq!(rows, expected);
    assert_says(&messages, &["--as folder"]);
    assert_says(&rows_of("dataset", "--as folder").0, &["part-0.parquet"]);
}

#[test]
fn every_type_gives_the_values_of_the_tsv() {
    let of_tsv = |flags: &str| rows_of("table.tsv", &format!("--ref-column none {flags}")).0;
    let zurich = "--time-zone Europe/Zurich";
    let (times, local_times) =
        (of_tsv("--value-column time"), of_tsv(&format!("--value-column time {zurich}")));
    let prices = of_tsv("--value-column price");
    for (writer, utc, numbers) in [
        ("pyarrow", &["s_utc", "ms_utc", "us_utc", "ns_utc"][..], &["single", "double"][..]),
        ("duckdb", &["us_utc"], &["single", "double", "wide"]),
    ] {
        let of = |column: &str, flags| {
            rows_of(&format!("types-{writer}.parquet"), &format!("--value-column {column} {flags}"))
                .0
        };
        for column in ["s", "ms", "us", "ns"] {
            assert_eq!(
                [of(column, ""), of(column, zurich)],
                [&times[..], &local_times],
                "{writer} {column}"
            );
        }
        utc.iter().for_each(|column| assert_eq!(of(column, zurich), times, "{writer} {column}"));
        numbers.iter().for_each(|column| assert_eq!(of(column, ""), prices, "{writer} {column}"));
        assert_says(&of("day", ""), &["1709596800", "-86400"]);
    }
    let nested = "--path-column labels --value-column stat.size --ref-column hash";
    assert_eq!(rows_of("types-pyarrow.parquet", nested).0, rows_of("table.tsv", "").0);
    let id = rows_of("types-duckdb.parquet", "--value-column us --ref-column id").0;
    assert_says(&id, &["00000000-0000-0000-0000-0000000000ff"]);
    let file = sample("made/types-pyarrow.parquet");
    let message = refusal(&Sandbox::new(), &[file.to_str().unwrap(), "--value-column", "huge"]);
    assert_says(&message, &["row 1", "18446744073709551615"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_that_is_cut_short_or_overlarge_is_refused() {
    use crate::archives::assert_harmless;
    let whole = std::fs::read(sample("made/duckdb-snappy.parquet")).unwrap();
    for length in [4, whole.len() / 2, whole.len() - 1] {
        assert_harmless("cut.parquet", &whole[..length], "cut short");
    }
    // The first page's size when unpacked follows the mark, and the kind of the page.
    let mut huge = whole;
    huge[7..12].copy_from_slice(&[0xfe, 0xff, 0xff, 0xff, 0x0f]);
    assert_harmless("huge.parquet", &huge, "limit of 256 MiB");
}
