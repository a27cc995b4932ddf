//! Spellings of numbers and dates. The expected seconds are those that GNU `date` gives.

use proptest::prelude::*;

use super::ValueParser;
use crate::options::{DateOrder, DecimalMark, EpochUnit, SourceOptions};
use crate::remark::Remark;
use rscas_core::Value::{self, Float, Int, Time};
use rscas_core::ValueType;

/// The options that one flag of the command stands for.
fn options(flag: &str) -> SourceOptions {
    let mut options = SourceOptions::default();
    match flag.split_once(' ') {
        None => {}
        Some(("--decimal-mark", "point")) => options.decimal_mark = Some(DecimalMark::Point),
        Some(("--decimal-mark", "comma")) => options.decimal_mark = Some(DecimalMark::Comma),
        Some(("--date-order", "mdy")) => options.date_order = Some(DateOrder::Mdy),
        Some(("--date-order", "ymd")) => options.date_order = Some(DateOrder::Ymd),
        Some(("--epoch-unit", "filetime")) => options.epoch_unit = Some(EpochUnit::Filetime),
        Some(("--epoch-unit", "ms")) => options.epoch_unit = Some(EpochUnit::Ms),
        Some(("--value-type", "int")) => options.value_type = Some(ValueType::Int),
        Some(("--value-type", "float")) => options.value_type = Some(ValueType::Float),
        Some(("--value-type", "time")) => options.value_type = Some(ValueType::Time),
        Some(("--time-zone", zone)) => {
            let parser = jiff::fmt::temporal::DateTimeParser::new();
            options.time_zone = Some(parser.parse_time_zone(zone).unwrap());
        }
        Some(_) => panic!("these tests do not know {flag}"),
    }
    options
}

/// Reads the last cell of a column, after a survey of all of it.
fn read(flags: &str, column: &[&str]) -> Result<(Value, Vec<Remark>), String> {
    let mut parser = ValueParser::new(&options(flags), true);
    parser.survey(column.iter().map(|cell| cell.as_bytes()));
    let mut remarks = Vec::new();
    let value = parser.parse(column.last().unwrap().as_bytes(), &mut remarks);
    Ok((value.map_err(|error| error.to_string())?, remarks))
}

#[test]
fn numbers_that_can_be_read_one_way_need_no_flag() {
    for (cell, expected) in [
        (" +12 ", Int(12)),
        ("−12", Int(-12)),
        ("(12)", Int(-12)),
        ("12-", Int(-12)),
        ("-9223372036854775808", Int(i64::MIN)),
        ("9,223,372,036,854,775,807", Int(i64::MAX)),
        ("1.234.567", Int(1_234_567)),
        ("12,34,567", Int(1_234_567)),
        ("1'234", Int(1234)),
        ("1.234E+3", Int(1234)),
        ("12.0", Float(12.0)),
        (".5", Float(0.5)),
        ("0,125", Float(0.125)),
        ("1,234.5", Float(1234.5)),
        ("1.234,5", Float(1234.5)),
        ("1\u{a0}234,5", Float(1234.5)),
        ("1,5e-3", Float(0.0015)),
        ("-$9.99", Float(-9.99)),
        ("9,99 €", Float(9.99)),
        ("19.90 USD", Float(19.9)),
        ("CHF 1'200", Int(1200)),
        ("R$ 5,50", Float(5.5)),
        ("0.10000000000000001", Float(0.1)),
    ] {
        assert_eq!(read("", &[cell]), Ok((expected, vec![])), "{cell}");
    }
}

#[test]
fn dates_in_the_usual_spellings() {
    const DAY: i64 = 1_614_816_000;
    for (cell, expected) in [
        ("2021-03-04", DAY),
        ("2021/3/4", DAY),
        ("04.03.2021", DAY),
        ("4 Mar 2021", DAY),
        ("04-MAR-2021", DAY),
        ("Thursday, March 4th, 2021", DAY),
        ("2021年3月4日", DAY),
        ("2021-03", DAY - 3 * 86_400),
        ("2021-03-04T10:11:12.000Z", DAY + 36_672),
        ("20210304T101112Z", DAY + 36_672),
        ("2021-03-04 10:11:12 UTC", DAY + 36_672),
        ("2021-03-04T15:41:12+05:30", DAY + 36_672),
        ("2021-03-04 05:11:12-05", DAY + 36_672),
        ("Thu, 04 Mar 2021 11:11:12 +0100", DAY + 36_672),
        ("Thu Mar 4 11:11:12 2021 +0100", DAY + 36_672),
        ("Thu Mar  4 10:11:12 UTC 2021", DAY + 36_672),
        ("Thu Mar 04 2021 11:11:12 GMT+0100 (Central European Standard Time)", DAY + 36_672),
        ("Mar 4, 2021 12:30 AM", DAY + 1800),
        ("Mar 4, 2021 at 12:30pm", DAY + 45_000),
        ("2021-03-04+10:11:12.0000000000", DAY + 36_672),
        ("Thu Mar  4 10:11:12.0000000000 2021", DAY + 36_672),
        ("[04/Mar/2021:11:11:12 +0100]", DAY + 36_672),
        ("2021:03:04 11:11:12+01:00", DAY + 36_672),
        ("20210304_101112", DAY + 36_672),
        ("2021-03-04_10-11-12", DAY + 36_672),
        ("2021-03-04 10.11.12", DAY + 36_672),
        ("/Date(1614852672000+0100)/", DAY + 36_672),
        ("/Date(-1000)/", -1),
        ("2021-03-04 11:11:12 +0100 CET", DAY + 36_672),
        ("1969-12-31 23:59:59", -1),
    ] {
        assert_eq!(read("", &[cell]), Ok((Time(expected), vec![])), "{cell}");
    }
}

#[test]
fn the_column_or_a_flag_settles_what_is_ambiguous() {
    for (flags, column, expected) in [
        ("", &["2.5", "1,234"][..], Int(1234)),
        ("", &["2,5", "1,234"], Float(1.234)),
        ("", &["2,5", "1.234"], Int(1234)),
        ("--decimal-mark point", &["1,234"], Int(1234)),
        ("--decimal-mark comma", &["1,234"], Float(1.234)),
        ("", &["25/12/2021", "03/04/2021"], Time(1_617_408_000)),
        ("", &["12/25/2021", "03/04/2021"], Time(1_614_816_000)),
        ("--date-order mdy", &["3/4/21"], Time(1_614_816_000)),
        ("--date-order ymd", &["21-03-04"], Time(1_614_816_000)),
        ("--time-zone +01:00", &["2021-03-04 01:00"], Time(1_614_816_000)),
        ("--time-zone Europe/Zurich", &["2021-04-03 02:00"], Time(1_617_408_000)),
        ("--epoch-unit ms", &["1614816000000"], Time(1_614_816_000)),
        ("--epoch-unit filetime", &["132592896000000000"], Time(1_614_816_000)),
        ("--date-order ymd", &["20210304"], Time(1_614_816_000)),
        ("--value-type time", &["20210304101112"], Time(1_614_852_672)),
        ("--value-type time", &["20210304"], Time(20_210_304)),
        ("", &["20210304101112"], Int(20_210_304_101_112)),
        ("--time-zone Europe/Zurich", &["Sun Oct 31 02:30:00 CEST 2021"], Time(1_635_640_200)),
        ("--time-zone Europe/Zurich", &["Sun 31 Oct 2021 02:30:00 AM CET"], Time(1_635_643_800)),
        ("--value-type int", &["12.0"], Int(12)),
    ] {
        assert_eq!(read(flags, column), Ok((expected, vec![])), "{flags} {column:?}");
    }
}

#[test]
fn refusals_name_the_cause_or_the_flag() {
    for (flags, column, expected) in [
        ("", &["1,234"][..], "--decimal-mark"),
        ("", &["2.5", "2,5"], "--decimal-mark"),
        ("", &["03/04/2021"], "2021-04-03 or 2021-03-04; pass --date-order"),
        ("", &["25/12/2021", "12/25/2021"], "--date-order"),
        ("", &["25/12/21"], "two digits"),
        ("", &["2021-02-30"], "not a day"),
        ("", &["1", "2021-03-04"], "date among numbers"),
        ("", &["2021-03-04", "2021-03-05", "44259"], "number among dates"),
        ("", &["1 USD", "1 CAD"], "not in USD"),
        ("", &["2021-03-04 10:00 EST"], "--time-zone"),
        ("--time-zone Europe/Zurich", &["2021-03-04 10:00 EST"], "--time-zone"),
        ("--date-order ymd", &["20210304", "20210305", "20210230"], "not a date"),
        ("", &["2021-03-04", "2021-03-05", "1614816000000"], "--epoch-unit ms"),
        ("", &["$1", "€1"], "not in $"),
        ("", &["9223372036854775808"], "64-bit"),
        ("", &["1e999"], "out of range"),
        ("", &["1e-999"], "out of range"),
        ("", &[" "], "empty"),
        ("--value-type int", &["12.5"], "not a whole number"),
        ("--value-type float", &["2021-03-04"], "is a date"),
        ("--time-zone Europe/Zurich", &["2021-10-31 02:30"], "clocks change"),
    ] {
        let message = read(flags, column).unwrap_err();
        assert!(message.contains(expected), "{column:?}: {message}");
    }
    for cell in [
        "NaN",
        "inf",
        "n/a",
        "12%",
        "1,23,4",
        "1 2",
        "--1",
        "5 m",
        "1 XYZ",
        "2021-03-04 10:00 or so",
    ] {
        assert!(read("", &[cell]).unwrap_err().contains("neither a number nor a date"), "{cell}");
    }
}

#[test]
fn sizes_are_bytes() {
    for (column, bytes) in [
        (&["4.0K"][..], 4096),
        (&["1,5M"], 1_572_864),
        (&["1.1K"], 1126),
        (&["1.5 MB"], 1_500_000),
        (&["2 GiB"], 2 << 30),
        (&["120 Bytes"], 120),
        (&["4.1k", "1.6M"], 1_600_000),
    ] {
        assert_eq!(read("", column).unwrap().0, Int(bytes), "{column:?}");
    }
}

#[test]
fn the_unit_that_a_remark_advises_gives_a_time_of_our_days() {
    for (cell, unit) in [
        ("1614816000000000", Some("us")),
        ("1614816000000000000", Some("ns")),
        ("132592896000000000", Some("filetime")),
        ("20219999999999", None),
    ] {
        assert_eq!(read("--value-type time", &[cell]).unwrap().1, [Remark::FarFuture(unit)]);
    }
}

#[test]
fn lost_digits_leave_a_remark() {
    for (flags, cell, value, remark) in [
        ("", "1970-01-01T00:00:01.5Z", Time(1), Remark::FractionOfSecond),
        ("--value-type time", "-1.5", Time(-2), Remark::FractionOfSecond),
        (
            "--value-type time",
            "1614816000000",
            Time(1_614_816_000_000),
            Remark::FarFuture(Some("ms")),
        ),
        ("", "0.1234567890123456789", Float(0.123_456_789_012_345_68), Remark::Rounded),
        ("--value-type float", "9007199254740993", Float(9_007_199_254_740_992.0), Remark::Rounded),
    ] {
        assert_eq!(read(flags, &[cell]), Ok((value, vec![remark])), "{cell}");
    }
}

proptest! {
    #[test]
    fn printed_numbers_read_back(whole: i64, float in proptest::num::f64::NORMAL) {
        prop_assert_eq!(read("", &[&whole.to_string()]), Ok((Int(whole), vec![])));
        let printed = format!("{float:?}");
        prop_assert_eq!(read("--value-type float", &[&printed]), Ok((Float(float), vec![])));
    }

    #[test]
    fn any_text_is_read_or_quoted_in_the_refusal(cell in "([-+.,:/ (eEtTzZ年€)]|[0-9]{1,5}|mar|pm){1,12}") {
        if let Err(message) = read("", &[&cell]) {
            prop_assert!(message.starts_with("the value "), "{}", message);
        }
    }
}
