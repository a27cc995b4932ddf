//! A seeded model: whatever happens to repositories and their index, it equals a plain set.

use std::collections::BTreeSet;

use crate::git::{commit, git, import, log};
use crate::sources::{Key, keys_of};
use crate::support::Sandbox;
use crate::updating::rscas;

const STEPS: usize = 45;
const FILES: usize = 6;

struct World {
    sandbox: Sandbox,
    rng: fastrand::Rng,
    time: i64,
    branches: Vec<String>,
    keys: BTreeSet<Key>,
    removed: BTreeSet<Key>,
    /// The keys that the clone's boundary has given, and which the full history lacks.
    false_keys: BTreeSet<Key>,
}

impl World {
    /// Two repositories and a shallow clone of a third, all of one name.
    fn new(seed: u64) -> Self {
        let mut world = Self {
            sandbox: Sandbox::new(),
            rng: fastrand::Rng::with_seed(seed),
            time: 1_600_000_000,
            branches: vec!["main".to_owned()],
            keys: BTreeSet::new(),
            removed: BTreeSet::new(),
            false_keys: BTreeSet::new(),
        };
        for repository in ["a/r", "b/r", "origin"] {
            git(&world.sandbox, &format!("init --bare --initial-branch=main {repository}"));
            let commits: Vec<_> = (0..8).map(|_| world.commit("main", None)).collect();
            import(&world.sandbox, repository, &commits);
        }
        git(&world.sandbox, "clone --bare --no-local --depth=1 origin c/r");
        rscas(&world.sandbox, &format!("build c/r -o index --format-version {}", seed % 2 + 1));
        world.take_in("c/r", "", false);
        world
    }

    fn commit(&mut self, branch: &str, from: Option<&str>) -> String {
        self.time += 1;
        let from = from.map(|from| format!("from {from}"));
        let files = [0; 2].map(|_| format!("+f{}", self.rng.usize(..FILES)));
        let changes: Vec<&str> = from.iter().chain(&files).map(String::as_str).collect();
        commit(branch, self.time, &changes)
    }

    /// Extends a branch, starts some, or rewrites one's tip.
    fn change_history(&mut self) {
        let old = self.rng.choice(&self.branches).unwrap().clone();
        let start = format!("-C a/r rev-parse {old}~{}", self.rng.usize(..2));
        let start = git(&self.sandbox, &start);
        let names = match self.rng.bool() {
            true => vec![old],
            false => (0..7).map(|n| format!("b{}-{n}", self.time)).collect(),
        };
        let commits: Vec<_> = names.iter().map(|name| self.commit(name, Some(&start))).collect();
        import(&self.sandbox, "a/r", &commits);
        self.branches.extend(names);
    }

    fn take_in(&mut self, source: &str, log_flags: &str, restores: bool) {
        let read = log(&self.sandbox, source, log_flags);
        if source == "c/r" {
            self.keys = &self.keys - &(&self.false_keys - &read);
            self.false_keys = &read - &log(&self.sandbox, "origin", "");
        }
        if restores {
            self.removed = &self.removed - &read;
        }
        self.keys.extend(&read - &self.removed);
    }

    fn add(&mut self) -> String {
        let source = self.rng.choice(["a/r", "a/r", "b/r", "c/r"]).unwrap();
        let selections =
            [("", ""), ("--all-branches", "--all"), ("--revisions main~2..main", "main~2..main")];
        let (selection, log_flags) =
            selections[self.rng.usize(..if source == "c/r" { 2 } else { 3 })];
        let ways = [
            "",
            "",
            "--merges",
            "--commit-every 9",
            "--sync",
            "--restore",
            "--restore --commit-every 9",
        ];
        let way = self.rng.choice(ways).unwrap();
        if way == "--sync" {
            self.keys.clear();
        }
        self.take_in(source, log_flags, way.contains("--restore"));
        format!("add index {source} {selection} {way}")
    }

    fn step(&mut self) -> String {
        match self.rng.usize(..10) {
            0 | 1 => self.change_history(),
            2 => _ = git(&self.sandbox, "-C c/r fetch --deepen=2"),
            3 | 4 => {
                let path = format!("/f{}", self.rng.usize(..FILES));
                self.removed
                    .extend(self.keys.iter().filter(|key| key.0 == path.as_bytes()).cloned());
                self.keys = &self.keys - &self.removed;
                return format!("remove index {path}");
            }
            5 => {
                let lines = ["merge index", "upgrade index", "link index -o index"];
                return self.rng.choice(lines).unwrap().to_owned();
            }
            _ => {}
        }
        self.add()
    }
}

#[test]
fn no_removed_key_returns_and_the_index_equals_a_set() {
    let mut said = String::new();
    for seed in 0..4 {
        let (mut world, mut lines) = (World::new(seed), Vec::new());
        for _ in 0..STEPS {
            lines.push(world.step());
            said += &rscas(&world.sandbox, lines.last().unwrap());
            let found = keys_of(&world.sandbox, &["index", "/**"]);
            assert!(found.is_disjoint(&world.removed), "seed {seed}: {lines:#?}");
            assert_eq!(found, world.keys, "seed {seed}: {lines:#?}");
        }
        rscas(&world.sandbox, "verify index");
    }
    for event in ["held back", "brought back", "false key", "and dropped", "Upgraded"] {
        assert!(said.contains(event), "the seeds never led to {event:?}");
    }
}
