//! The paper's worst case: each path leaves the others one byte later, in a folder of its own.

use crate::support::Sandbox;

#[test]
fn a_comb_of_deep_folders_builds_alike_in_any_memory() {
    let (sandbox, spine) = (Sandbox::new(), "/a".repeat(600));
    let mut rows: Vec<_> =
        (1..=spine.len()).map(|end| format!("{}b\t0\t", &spine[..end])).collect();
    sandbox.write("comb.tsv", format!("path\tvalue\tref\n{}\n", rows.join("\n")));
    rows.sort();
    for partitioning in ["ranges", "alternating"] {
        let entry = |memory| {
            let options = ["--partitioning", partitioning, "--memory", memory, "--leaf-size", "8"];
            sandbox.run(&[&["build", "comb.tsv", "-o", "index"][..], &options].concat());
            sandbox.run(&["verify", "index"]);
            assert_eq!(sandbox.rows("index"), rows);
            std::fs::read(sandbox.path("index/index.rscas")).unwrap()
        };
        assert_eq!(entry("1MiB"), entry("1GiB"));
    }
}
