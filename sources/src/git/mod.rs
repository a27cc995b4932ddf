//! Git repositories: a key for each file that a commit adds, changes or deletes, with the
//! commit's time and id.

mod ancestry;
mod changes;
mod columns;
mod command;
mod commits;
mod comparison;
mod edges;
mod mailmap;
mod remote;
mod resume;

use std::sync::Mutex;

use rscas_core::progress::Measure;

use self::ancestry::Ancestry;
use self::changes::Changes;
use self::columns::GitColumns;
use self::command::Git;
use self::commits::{Commits, Listed, Watch};
use self::edges::Edges;
use self::resume::Resume;
use crate::keep::Keeper;
use crate::ledger::Ledger;
use crate::list::Source;
use crate::list::git_directory;
use crate::options::SourceOptions;
use crate::refusal::{bad_argument, bad_input, shown};
use crate::report::{Findings, SourceContext};
use crate::worker::{Worker, on_each};
use rscas_core::sync::lock;
use rscas_core::{Result, ValueType};

/// Says which columns a repository has, before they are settled.
pub(super) fn offer(keeper: &Keeper, source: &Source) -> Result<()> {
    GitColumns::offer(keeper, source).map(drop)
}

/// Reads the commits of one repository that the index does not hold yet.
pub(super) fn read(
    source: &Source,
    options: &SourceOptions,
    context: &SourceContext,
    workers: &mut [Worker],
    findings: &mut Findings,
) -> Result<()> {
    if let Some(other) = options.asked_type().filter(|asked| *asked != ValueType::Time) {
        return Err(bad_argument(format!(
            "a repository's values are times, and the value type is {}; --as folder indexes its \
             files by size",
            other.name()
        )));
    }
    let (top, folder) = source
        .within_work_tree
        .as_ref()
        .map_or((&source.path, None), |(top, folder)| (top, Some(&folder[..])));
    let directory = git_directory(top);
    let git = Git::at(
        &directory.ok_or_else(|| {
            bad_input("it is not a git repository, nor in one; --as folder indexes its files")
        })?,
        folder,
    )?;
    let columns = GitColumns::offer(workers[0].keeper, source)?;
    if columns.has_people() {
        mailmap::watch(&git, source, context, &mut workers[0].ledger, findings);
    }
    if git.lines(&["rev-parse", "--is-shallow-repository"], "")? == ["true"] {
        let notice = "the clone is shallow, so its oldest commits count as adding every file";
        workers[0].ledger.note(source, notice);
    }
    let tips = tips(&git, source, options, &mut workers[0].ledger)?;
    let ancestry = Ancestry::of(&git)?;
    let resume = Resume::find(&git, source, options, context, &ancestry)?;
    let edges = Edges::new(&git, source, options, context, &ancestry, &columns);
    let revisions: String = (tips.iter().map(|tip| format!("{tip}\n")))
        .chain(resume.covered.iter().map(|id| format!("^{id}\n")))
        .collect();
    let skipped =
        |workers: &[Worker]| workers.iter().map(|worker| worker.ledger.skipped).sum::<u64>();
    let skipped_before = skipped(workers);
    let changes =
        Changes { git: &git, source, columns: &columns, commits: Mutex::new(None), context };
    let Listed { count, landmarks, watched } =
        push_commits(&changes, &revisions, edges.watch(), options, workers)?;
    edges.settle(&watched, &mut workers[0], &mut findings.resume)?;

    // After a range or a skipped row, the index lacks part of what the tips lead to.
    let is_whole =
        skipped(workers) == skipped_before && !tips.iter().any(|tip| tip.starts_with('^'));
    if is_whole && count > 0 {
        findings.resume.extend([resume.entry(&tips, &landmarks)]);
    }
    findings.commits += count;
    findings.value_type = Some(ValueType::Time);
    findings.links.insert(remote::link_template(&git)?);
    Ok(())
}

/// The ids at which reading starts, and those at which it stops, each after a `^`.
fn tips(
    git: &Git,
    source: &Source,
    options: &SourceOptions,
    ledger: &mut Ledger,
) -> Result<Vec<String>> {
    let mut tips = Vec::new();
    for revision in &options.revisions {
        let unknown = || bad_input(format!("it has no revision {}", shown(revision.as_bytes())));
        if revision.starts_with('-') {
            return Err(unknown());
        }
        let ids = git.lines(&["rev-parse", revision, "--"], "").map_err(|_| unknown())?;
        tips.extend(ids.into_iter().filter(|id| id != "--"));
    }
    if options.revisions.is_empty() {
        // This fails while the branch has no commit.
        tips = git.lines(&["rev-parse", "--quiet", "--verify", "HEAD"], "").unwrap_or_default();
    }
    if options.all_branches || tips.is_empty() {
        let format = "--format=%(objectname)";
        let kinds = ["refs/heads", "refs/remotes", "refs/tags"];
        let arguments = [&["for-each-ref", "--sort=-creatordate", format], &kinds[..]].concat();
        let branches = git.lines(&arguments, "")?;
        if !options.all_branches && !branches.is_empty() {
            return Err(bad_input("HEAD has no commit; pass --all-branches or --revisions"));
        }
        tips.extend(branches);
    }
    if tips.is_empty() {
        // A damaged branch also leaves HEAD without a commit, but this fails on it.
        git.lines(&["rev-list", "--count", "--all"], "")?;
        ledger.note(source, "the repository has no commits; --as folder indexes its files");
    }
    Ok(tips)
}

fn push_commits(
    changes: &Changes,
    revisions: &str,
    watch: Watch,
    options: &SourceOptions,
    workers: &mut [Worker],
) -> Result<Listed> {
    if revisions.is_empty() {
        return Ok(Listed::default());
    }
    let parents = if options.merges { "--no-max-parents" } else { "--no-merges" };
    let Changes { git, source, context, .. } = changes;
    *lock(&changes.commits) = Some(Commits::list(git, revisions, options, watch)?);
    let progress = &context.progress;
    let message = format!("reading {}", source.shown);
    progress.start(&message, Measure::Things("commits"), None);
    std::thread::scope(|scope| {
        // Counting walks the history a second time, which only a visible bar is worth.
        if progress.is_watched() {
            scope.spawn(|| {
                let count = git.lines(&["rev-list", "--stdin", parents, "--count"], revisions);
                let total = count.ok().and_then(|lines| lines.first()?.parse().ok());
                progress.set_total(Measure::Things("commits"), total);
            });
        }
        on_each(workers, |worker| changes.read(worker)).into_iter().collect::<Result<()>>()
    })?;
    let commits = lock(&changes.commits).take();
    Ok(commits.map(|commits| commits.listed).unwrap_or_default())
}
