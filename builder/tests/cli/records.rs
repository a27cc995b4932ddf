//! Rows inside JSON and XML are found by the columns that the flags name.

use crate::cases::brief;
use crate::sources::{assert_says, build, refusal_of_endless};
use crate::support::Sandbox;
use crate::tables::refused;

const FLAGS: &str = "--path-column name --value-column size";

#[test]
fn rows_are_found_wherever_they_stand() {
    for document in [
        r#"{"count": 2, "data": {"items": [{"name": "a", "size": 1}, {"size": "2", "name": "b"}]}}"#,
        r#"{"items": [{"name": "a", "size": 1, "items": [{"name": "b", "size": 2}]}]}"#,
        "{\"page\": [{\"name\": \"a\", \"size\": 1}]}\n{\"page\": [{\"name\": \"b\", \"size\": 2}]}\n",
        r#"[["size", "name"], [1, "a"], [2, "b"]]"#,
        r#"{"columns": ["name", "size"], "index": [0, 1], "data": [["a", 1], ["b", 2]]}"#,
        "[\"name\", \"size\"]\n[\"a\", 1]\n[\"b\", 2]\n",
        r#"<r><f name="a" size="1"/><f size="2" name="b"/></r>"#,
        r#"<r xmlns:g="x"><n>x</n><f><g:name><![CDATA[a]]></g:name><size unit="B">1</size></f><f name="b"><stat><size>2</size></stat></f></r>"#,
        r#"<r><name size="1">a</name><name size="2">b</name></r>"#,
    ] {
        assert_eq!(brief("rows", document, FLAGS).0, "/a=1 /b=2", "{document}");
    }
    let nested = r#"{"name": "a", "stat": {"size": 1}}"#;
    assert_eq!(
        brief("rows.jsonl", nested, "--path-column name --value-column stat.size").0,
        "/a=1"
    );
}

#[test]
fn rows_at_two_places_need_a_flag() {
    let both =
        r#"{"old": [{"name": "a", "size": 1}], "new": {"files": [{"name": "b", "size": 2}]}}"#;
    let flags: Vec<_> = FLAGS.split(' ').collect();
    assert_says(&refused("both.json", both, &flags), &["\"/new/files\", \"/old\"", "--records"]);
    for place in ["/new/files", "files", ".new.files[]"] {
        let (keys, messages) = brief("both.json", both, &format!("--records {place}"));
        assert_eq!(keys, "/b=2");
        assert_says(&messages, &["passed over 1 record"]);
    }
    assert_says(&refused("both.json", both, &["--records", "none"]), &["\"/old\""]);
    let xml = "<r>\n<f name='a' size='1'/>\n<f name='b'/>\n</r>";
    assert_says(&refused("rows.xml", xml, &flags), &["line 3", "\"size\" among \"name\""]);
    assert_says(&refused("rows.xml", &xml[..26], &flags), &["cut short"]);
}

#[test]
fn the_other_fields_are_columns() {
    let json = r#"{"files": [{"name": "a", "size": 1, "tags": ["x", "y"], "stat": {"uid": 7}}]}"#;
    let xml = "<r><f name='a' size='1'><tags>x, y</tags><stat uid='7'/></f></r>";
    for document in [json, xml] {
        let sandbox = Sandbox::new();
        sandbox.write("rows", document);
        build(
            &sandbox,
            &["rows", "--path-column=name", "--value-column=size", "--keep=tags,stat.uid"],
        );
        let rows = sandbox.text(&[
            "query",
            "index",
            "--where",
            "stat.uid>=7",
            "--show",
            "all",
            "--format",
            "tsv",
        ]);
        assert_eq!(rows, "/a\t1\t\tx, y\t7\n");
    }
}

#[test]
fn a_row_without_end_is_refused_early() {
    let flags = ["--records", "f", "--path-column", "name", "--value-column", "size"];
    for (start, filler) in [("{\"f\": [{", "\"a\": 1,"), ("<r><f>", "<a>1</a>")] {
        assert_says(&refusal_of_endless(start, filler, 6 << 20, &flags), &["limit of 4 MiB"]);
    }
}
