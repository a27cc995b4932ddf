//! JSON and XML documents answer as brute force does, and hostile ones are refused early.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use crate::sources::{Key, assert_says, build, key, keys_of, refusal, refusal_of_endless};
use crate::support::Sandbox;

/// The same scattered number below `limit` on every run.
fn scattered(seed: usize, limit: u64) -> u64 {
    xxhash_rust::xxh64::xxh64(&seed.to_le_bytes(), 0) % limit
}

/// The keys whose labels pass the test, and whose value lies in the range. There must be some.
fn brute_force(
    keys: &BTreeSet<Key>,
    test: fn(&[&str]) -> bool,
    min: f64,
    max: f64,
) -> BTreeSet<Key> {
    let is_match = |(path, value, _): &&Key| {
        let labels: Vec<_> = str::from_utf8(path).unwrap().split('/').skip(1).collect();
        test(&labels) && (min..=max).contains(&value.parse().unwrap())
    };
    let matches: BTreeSet<_> = keys.iter().filter(is_match).cloned().collect();
    assert!((10..keys.len() / 2).contains(&matches.len()), "{} matches", matches.len());
    matches
}

/// A document in the shape of the XMark benchmark's, and a key for each `category` attribute.
fn auction_site() -> (String, BTreeSet<Key>) {
    let mut xml = "<?xml version=\"1.0\" standalone=\"yes\"?>\n<site>\n<regions>\n".to_owned();
    let mut keys = BTreeSet::new();
    let mut categories = |xml: &mut String, parent: &str, element: &str, count: u64| {
        let names: Vec<_> = parent.split('/').map(|step| step.split('[').next().unwrap()).collect();
        for position in 1..=count {
            let category = scattered(xml.len(), 100_000);
            write!(xml, "<{element} category=\"category{category}\"/>").unwrap();
            let place = format!("auction.xml#{parent}/{element}[{position}]/@category");
            keys.insert(key(format!("{}/{element}", names.join("/")), category, place));
        }
    };
    for region in ["africa", "asia", "europe"] {
        write!(xml, "<{region}>").unwrap();
        for item in 1..=400 {
            write!(xml, "<item id=\"item{item}\"><quantity>1</quantity><text>a <bold>b</bold> &amp; c</text>").unwrap();
            let parent = format!("/site[1]/regions[1]/{region}[1]/item[{item}]");
            categories(&mut xml, &parent, "incategory", scattered(item, 5));
            xml += "</item>\n";
        }
        write!(xml, "</{region}>").unwrap();
    }
    xml += "</regions>\n<people>\n";
    for person in 1..=1500 {
        let parent = format!("/site[1]/people[1]/person[{person}]");
        write!(xml, "<person id=\"person{person}\"><!-- <interest category=\"category1\"/> -->")
            .unwrap();
        categories(&mut xml, &parent, "interest", u64::from(person % 10 == 0));
        xml += "<profile income=\"9876.54\">";
        categories(&mut xml, &format!("{parent}/profile[1]"), "interest", scattered(person, 4));
        xml += "<age>30</age></profile></person>\n";
    }
    (xml + "</people>\n</site>\n", keys)
}

#[test]
fn an_auction_site_answers_as_brute_force_does() {
    let sandbox = Sandbox::new();
    let (xml, keys) = auction_site();
    sandbox.write("auction.xml", xml.as_bytes());
    assert_eq!(build(&sandbox, &["auction.xml", "--field", "category"]).0, keys);
    assert_eq!(
        keys_of(&sandbox, &["index", "/site/people/**/interest", "--min=0", "--max=50000"]),
        brute_force(
            &keys,
            |labels| matches!(labels, ["site", "people", .., "interest"]),
            0.0,
            50_000.0
        )
    );
    assert_eq!(
        keys_of(&sandbox, &["index", "/site/regions/africa/**", "--min=20000", "--max=30000"]),
        brute_force(
            &keys,
            |labels| matches!(labels, ["site", "regions", "africa", ..]),
            20_000.0,
            30_000.0
        )
    );
}

#[test]
fn a_catalogue_answers_as_brute_force_does_in_json_and_in_csv() {
    type Tree<T> = BTreeMap<&'static str, T>;
    let mut tree: Tree<Tree<Tree<Tree<Vec<serde_json::Value>>>>> = Tree::new();
    let mut table = "SKU;Category;Product;Price\n".to_owned();
    let (mut of_json, mut of_table) = (BTreeSet::new(), BTreeSet::new());
    for item in 0..5000 {
        let pick =
            |salt: usize, names: [&'static str; 3]| names[scattered(item * 5 + salt, 3) as usize];
        let labels @ [department, buyer, style, kind] = [
            pick(0, ["Clothing", "Clothing", "Outlet"]),
            pick(1, ["Women", "Men", "Women's Petite"]),
            pick(2, ["Casual", "Work", "Sweaters"]),
            pick(3, ["Sweaters", "Sweaters & Vests", "Jeans"]),
        ];
        let price = scattered(item * 5 + 4, 600) as f64 / 4.0;
        let list =
            tree.entry(department).or_default().entry(buyer).or_default().entry(style).or_default();
        let list = list.entry(kind).or_default();
        let folder = labels.join("/");
        let place = format!("catalogue.json#/{folder}/{}/price", list.len());
        of_json.insert(key(format!("/{folder}/price"), format!("{price:?}"), place));
        list.push(
            serde_json::json!({"name": format!("No. {item}"), "price": price, "stock": item % 90}),
        );
        let cell = format!("{price:.2} €").replace('.', ",");
        writeln!(table, "S{item};{};No. {item};{cell}", labels.join(" > ")).unwrap();
        of_table.insert(key(
            format!("/{folder}/No. {item}"),
            format!("{price:?}"),
            format!("S{item}"),
        ));
    }
    let sandbox = Sandbox::new();
    sandbox.write("catalogue.json", serde_json::to_vec_pretty(&tree).unwrap());
    sandbox.write("catalogue.csv", table.as_bytes());
    let columns = [
        "--path-column=Category",
        "--path-column=Product",
        "--value-column=Price",
        "--ref-column=SKU",
    ];
    for (arguments, keys) in [
        (vec!["catalogue.json", "--field", "price"], of_json),
        ([&["catalogue.csv", "--label-separator= > "], &columns[..]].concat(), of_table),
    ] {
        assert_eq!(build(&sandbox, &arguments).0, keys);
        assert_eq!(
            keys_of(&sandbox, &["index", "/Clothing/Women/*/Sweaters/**", "--min=70", "--max=100"]),
            brute_force(
                &keys,
                |labels| matches!(labels, ["Clothing", "Women", _, "Sweaters", ..]),
                70.0,
                100.0
            )
        );
    }
}

#[test]
fn every_number_of_a_json_document_is_found_again_by_its_pointer() {
    let text = r#"{"a/b": {"~": 1}, "list": [[2, "3"], {"x": -4, "é": [5]}, null, true], "": 6}"#;
    let sandbox = Sandbox::new();
    sandbox.write("d.json", text.as_bytes());
    let (keys, messages) = build(&sandbox, &["d.json"]);
    assert_says(&messages, &["passed over 1 number written as text", "--field"]);
    let paths: Vec<_> = keys.iter().map(|(path, ..)| str::from_utf8(path).unwrap()).collect();
    assert_eq!(paths, ["/\"\"", "/a%2Fb/~", "/list", "/list/x", "/list/é"]);
    let document: serde_json::Value = serde_json::from_str(text).unwrap();
    for (_, value, reference) in &keys {
        let pointer = str::from_utf8(reference).unwrap().strip_prefix("d.json#").unwrap();
        assert_eq!(&document.pointer(pointer).unwrap().to_string(), value);
    }
}

#[test]
fn xml_fields_are_attributes_and_childless_elements() {
    let sandbox = Sandbox::new();
    let xml = b"<?xml version='1.0' encoding='ISO-8859-1'?><!DOCTYPE r [<!ENTITY ten '1&#48;'>]>\n\
        <r xmlns:n='1'><caf\xe9 n:w='&ten;'> 2 </caf\xe9><caf\xe9><![CDATA[3]]></caf\xe9><t on='2021-03-04'>4<b/></t><p>9,99</p></r>";
    sandbox.write("d.xml", xml);
    let expected = [
        key("/r/café/@n:w", 10, "d.xml#/r[1]/café[1]/@n:w"),
        key("/r/café", 2, "d.xml#/r[1]/café[1]"),
        key("/r/café", 3, "d.xml#/r[1]/café[2]"),
    ];
    let (keys, messages) = build(&sandbox, &["d.xml"]);
    assert_eq!(keys, expected.into());
    assert_says(&messages, &["passed over 1 number written as text", "line 2"]);
    assert_eq!(
        build(&sandbox, &["d.xml", "--field=@on"]).0,
        [key("/r/t", 1_614_816_000, "d.xml#/r[1]/t[1]/@on")].into()
    );
    assert_says(&build(&sandbox, &["d.xml", "--field=price"]).1, &["no field named \"price\""]);
}

#[test]
fn external_entities_are_not_resolved() {
    let sandbox = Sandbox::new();
    sandbox.write("secret", b"31337");
    sandbox.write("outer.dtd", b"<!ENTITY outer '31337'>");
    let doctype = "<!DOCTYPE r SYSTEM 'outer.dtd' [<!ENTITY e SYSTEM 'secret'><!ENTITY % p SYSTEM 'outer.dtd'>%p;]>";
    sandbox.write("d.xml", format!("{doctype}<r><a>&e;</a><b>&outer;</b><c>1</c></r>").as_bytes());
    let (keys, messages) = build(&sandbox, &["d.xml"]);
    assert_eq!(keys, [key("/r/c", 1, "d.xml#/r[1]/c[1]")].into());
    assert_says(&messages, &["2 external entity references unresolved"]);
}

#[test]
fn broken_and_exploding_documents_are_refused() {
    let level = |n: usize| format!("<!ENTITY e{n} '{}'>", format!("&e{};", n - 1).repeat(10));
    let laughs = format!(
        "<!DOCTYPE r [<!ENTITY e0 'ha'>{}]><r>&e9;</r>",
        (1..10).map(level).collect::<String>()
    );
    for (name, text, cause) in [
        ("laughs.xml", laughs.as_str(), "limit of 1 MiB"),
        (
            "cycle.xml",
            "<!DOCTYPE r [<!ENTITY a '&b;'><!ENTITY b '&a;'>]><r x='&a;'/>",
            "limit of 16",
        ),
        ("cut.xml", "<r>\n<a>1</a>", "line 2"),
        ("crossed.xml", "<r>\n<a>1</r></a>", "line 2"),
        ("cut.json", "{\"a\": 1,\n\"b\": [2", "line 2"),
        ("comma.json", "{\"a\":\n1,5}", "line 2"),
    ] {
        let sandbox = Sandbox::new();
        sandbox.write(name, text.as_bytes());
        assert_says(&refusal(&sandbox, &[name, "--skip-bad-rows"]), &[name, cause]);
    }
}

#[test]
fn endless_nesting_and_endless_text_are_refused_early() {
    for (filler, kind) in [("[", "json"), ("{\"a\":", "json"), ("<a>", "xml")] {
        assert_says(&refusal_of_endless("", filler, 2 << 20, &[]), &["limit of 512"]);
        assert_says(&refusal_of_endless("", filler, 2 << 20, &["--as", kind]), &["limit of 512"]);
    }
    for (start, filler) in [
        ("{\"a\": \"", "x"),
        ("{\"a\": ", "1"),
        ("<a>", "x"),
        ("<a b='", "x"),
        ("<!--", "x"),
        ("<!DOCTYPE a [", "x"),
    ] {
        let kind = if start.starts_with('<') { "xml" } else { "json" };
        assert_says(
            &refusal_of_endless(start, filler, 18 << 20, &["--as", kind]),
            &["limit of 16 MiB"],
        );
    }
}
