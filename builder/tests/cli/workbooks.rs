//! A sheet gives the rows of the same table as TSV.

use crate::cases::sample;
use crate::parquet::rows_of;
use crate::sources::{assert_says, refusal};
use crate::support::Sandbox;

#[test]
fn the_first_sheet_with_rows_is_a_table() {
    let flags = "--keep all --time-zone Europe/Zurich";
    let expected = rows_of("table.tsv", flags).0;
    for name in ["openpyxl.xlsx", "libreoffice.xlsx", "libreoffice.ods"] {
        let (rows, messages) = rows_of(name, flags);
        assert_eq!(rows, expected, "{name}");
        assert_says(&messages, &["sheet \"Files\" and not \"Other\"", "1 row above the table"]);
        assert_says(&rows_of(name, "--records other --skip-bad-rows").1, &["row 3", "totals"]);
        let file = sample("made").join(name);
        let message = refusal(&Sandbox::new(), &[file.to_str().unwrap(), "--records", "Prices"]);
        assert_says(&message, &["\"Files\", \"Other\""]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_workbook_that_is_cut_short_or_expands_past_the_limits_is_refused() {
    use crate::archives::assert_harmless;
    for name in ["openpyxl.xlsx", "libreoffice.ods"] {
        let whole = std::fs::read(sample("made").join(name)).unwrap();
        assert_harmless(name, &whole[..whole.len() / 2], "cut short");
    }
    let zipped = |parts: &[(&str, &[u8])]| {
        let sandbox = Sandbox::new();
        parts.iter().for_each(|(name, bytes)| sandbox.write(&format!("files/{name}"), bytes));
        crate::listings::shell(&sandbox, "zip -qr - .");
        std::fs::read(sandbox.path("made")).unwrap()
    };
    let blank =
        zipped(&[("xl/workbook.xml", b""), ("xl/sharedStrings.xml", &vec![b' '; 33 << 20])]);
    assert_harmless("huge.xlsx", &blank, "limit of 32 MiB");
    let repeated = br#"<table:table><table:table-row table:number-rows-repeated="1000000">
        <table:table-cell table:number-columns-repeated="16000"><text:p>x<text:s text:c="30000"/></text:p>
        </table:table-cell></table:table-row></table:table>"#;
    let parts = [
        ("mimetype", &b"application/vnd.oasis.opendocument.spreadsheet"[..]),
        ("content.xml", repeated),
    ];
    assert_harmless("huge.ods", &zipped(&parts), "limit of 4 MiB");
}
