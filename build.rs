//! Tangles the book's pages into the library, and hands their examples to skeptic.
//! The reference page "How the book becomes a crate" explains the scheme.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, process};

/// What a fenced block is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    /// Part of the crate.
    Library,
    /// Tests of the page's library code, which may use the finished library.
    Laws,
    /// Tests of what a chapter has achieved, which need no later page.
    Goal,
    /// The tested solution of an exercise that extends the library.
    Solution,
    /// Code that is compiled only for tests, and in the reader's own crate.
    Support,
    /// A small program for skeptic to run.
    Example,
    /// Part of the program in `examples` that has the page's name.
    Program,
    /// A run of the reader's own crate, and what it prints.
    Run,
    /// Anything else.
    Other,
}

/// A fenced block of a page.
pub(crate) struct Block {
    pub(crate) kind: Kind,
    /// Whether `cargo practise` leaves the block's functions for the reader to write.
    #[allow(dead_code)] // only `cargo practise` asks
    pub(crate) is_gap: bool,
    /// The name that a later page can use to replace this block.
    pub(crate) seam: Option<String>,
    /// The index of the opening fence among the page's lines.
    pub(crate) open: usize,
    /// The index of the closing fence.
    pub(crate) close: usize,
}

/// A Markdown file, named by its path from the crate's root.
pub(crate) struct Page {
    pub(crate) path: String,
    pub(crate) lines: Vec<String>,
    pub(crate) blocks: Vec<Block>,
}

/// An error is a sentence for whoever ran the build.
pub(crate) type Result<T> = std::result::Result<T, String>;

/// The rustdoc for each public name.
type Manual = BTreeMap<String, String>;

const LAWS_SEE: &str = "super::*, crate::*, crate::reference::generators::*";

/// Lets a block of support share a module with library code.
const FOR_TESTS: &str = "#[doc(hidden)] macro_rules! for_tests { ($($item:item)*) => { $(#[cfg(test)] $item)* } }\n";

impl Block {
    /// The block that a fence with this tag opens, or `None` if the tag is unknown.
    fn opening(tag: &str, open: usize) -> Option<Block> {
        let (tag, seam) = match tag.split_once(",seam=") {
            Some((tag, name)) => (tag, Some(name.to_string())),
            None => (tag, None),
        };
        let kind = match tag {
            "rust,library" | "rust,library,gap" | "rust,library,imports" => {
                Kind::Library
            }
            _ if seam.is_some() => return None,
            "rust,goal" => Kind::Goal,
            "rust,solution" => Kind::Solution,
            "rust,laws" => Kind::Laws,
            "rust,support" | "rust,sketch" | "rust,sketch,gap" => Kind::Support,
            "rust" => Kind::Example,
            "rust,program" => Kind::Program,
            "text,run" => Kind::Run,
            "rust,doc" | "console" | "console,try" | "sh" | "text" | "toml" => {
                Kind::Other
            }
            _ => return None,
        };
        let is_gap = tag.ends_with(",gap");
        Some(Block { kind, is_gap, seam, open, close: open })
    }
}

/// Finds a page's blocks. Anything Markdown might take for a fence must be one we know.
fn blocks_of(path: &str, lines: &[String]) -> Result<Vec<Block>> {
    let mut blocks = Vec::new();
    let mut current = None;
    for (index, line) in lines.iter().enumerate() {
        let bare = line.trim_start_matches([' ', '\t', '>', '-', '*']);
        if !bare.starts_with("```") && !bare.starts_with("~~~") {
            continue;
        }
        let complain = |what: &str| format!("{path}:{}: {what}: {line}", index + 1);
        let Some(tag) = line.strip_prefix("```") else {
            return Err(complain("a fence is three backticks at the start of a line"));
        };
        match current.take() {
            None => {
                let block = Block::opening(tag, index);
                current = Some(block.ok_or_else(|| complain("unknown fence tag"))?);
            }
            Some(block) if tag.is_empty() => {
                blocks.push(Block { close: index, ..block })
            }
            Some(_) => return Err(complain("the block above this one is not closed")),
        }
    }
    match current {
        Some(block) => {
            Err(format!("{path}:{}: this block is not closed", block.open + 1))
        }
        None => Ok(blocks),
    }
}

impl Page {
    fn read(root: &Path, path: &str) -> Result<Page> {
        let text = fs::read_to_string(root.join(path));
        let text = text.map_err(|error| format!("{path}: {error}"))?;
        let lines: Vec<String> = text.lines().map(String::from).collect();
        Ok(Page { path: path.into(), blocks: blocks_of(path, &lines)?, lines })
    }

    /// Whether the page has a block of this kind.
    pub(crate) fn has(&self, kind: Kind) -> bool {
        self.blocks.iter().any(|block| block.kind == kind)
    }

    /// The folder and the file, which name the page's module.
    pub(crate) fn module(&self) -> (&str, &str) {
        let name = self.path.trim_start_matches("book/").trim_end_matches(".md");
        name.split_once('/').unwrap_or(("top", name))
    }

    /// The chapter that a workshop page names first in its line "Serves".
    fn serves(&self) -> Option<String> {
        let line = self.lines.iter().find(|line| line.starts_with("> **Serves** "))?;
        let (_, link) = line.split_once("](../")?;
        Some(format!("book/{}", link.split([')', '#']).next()?))
    }

    /// Whether the page has a version of this seam.
    pub(crate) fn has_seam(&self, name: &str) -> bool {
        self.blocks.iter().any(|block| block.seam.as_deref() == Some(name))
    }

    /// The page with all but some blocks made comments, so that line numbers agree.
    fn keeping(&self, wanted: impl Fn(&Block) -> bool) -> Vec<String> {
        let comment = |line: &String| {
            if line.is_empty() { String::new() } else { format!("// {line}") }
        };
        let mut lines = Vec::from_iter(self.lines.iter().map(comment));
        for &Block { kind, open, close, .. } in self.blocks.iter().filter(|b| wanted(b))
        {
            lines[open + 1..close].clone_from_slice(&self.lines[open + 1..close]);
            let start = |name: &str, imports: &str| {
                format!(
                    "#[cfg(test)] mod {name} {{ #[allow(unused_imports)] use {{{imports}}};"
                )
            };
            lines[open] = match kind {
                Kind::Laws => start(&format!("laws_at_line_{}", open + 1), LAWS_SEE),
                Kind::Goal => start(&format!("goal_at_line_{}", open + 1), "super::*"),
                Kind::Solution => {
                    start(&format!("solution_at_line_{}", open + 1), "super::*")
                }
                Kind::Support if self.has(Kind::Library) => "for_tests! {".into(),
                _ => continue,
            };
            lines[close] = "}".into();
        }
        lines
    }

    /// Adds to each public item its part of the manual, and the name of this chapter.
    fn documented(&self, mut lines: Vec<String>, manual: &Manual) -> String {
        let (mut owner, title) =
            (String::new(), self.lines[0].trim_start_matches("# "));
        for at in 0..lines.len() {
            let line = lines[at].clone();
            let words = Vec::from_iter(
                line.split(|c: char| !c.is_alphanumeric() && !"_$/'".contains(c))
                    .filter(|w| !w.is_empty() && !w.starts_with('\'')),
            );
            let name = match words[..] {
                ["impl", name, ..] => {
                    owner = name.into();
                    continue;
                }
                ["pub", "fn", name, ..] if line.starts_with(' ') => {
                    format!("{owner}::{name}")
                }
                ["pub", "fn" | "struct" | "enum", name, ..] => name.into(),
                _ => continue,
            };
            let signature = lines[at..].iter().find(|line| line.ends_with(['{', ';']));
            let mut text = manual.get(&name).cloned().unwrap_or_default();
            if signature.is_some_and(|line| line.contains("-> Result<")) {
                text += if text.contains("# Errors") { "" } else { "\n# Errors\n" };
                text += "\nA [`Limit`](crate::Limit) may be met, or the work [cancelled](crate::Cancel).\n";
            }
            let text =
                format!("\n\nFrom the book's page *{title}*, `{}`.\n{text}", self.path);
            lines[at] = format!("#[doc = {text:?}] {line}");
        }
        lines.join("\n") + "\n"
    }

    /// Writes the page's module. A seam stays where it first appears, and is filled
    /// by the last of `pages` to have it.
    fn write_module(
        &self,
        pages: &[&Page],
        kinds: &[Kind],
        manual: &Manual,
        out: &Path,
    ) -> Result<()> {
        let mut lines = self.keeping(|b| kinds.contains(&b.kind) && b.seam.is_none());
        let seams =
            self.blocks.iter().filter_map(|b| Some((b.seam.as_deref()?, b.open)));
        for (name, line) in seams.collect::<BTreeMap<_, _>>() {
            let versions: Vec<_> =
                pages.iter().filter(|page| page.has_seam(name)).collect();
            if versions[0].path == self.path {
                let last = versions[versions.len() - 1];
                let file = format!("{}.{name}.rs", last.path);
                let code = last.keeping(|block| block.seam.as_deref() == Some(name));
                write(&out.join(&file), &last.documented(code, manual))?;
                let up = "../".repeat(self.path.matches('/').count());
                lines[line] = format!("include!(\"{up}{file}\");");
            }
        }
        write(&out.join(format!("{}.rs", self.path)), &self.documented(lines, manual))
    }

    /// The page with all but its examples blanked, and a `main` for them to run in.
    fn examples(&self) -> String {
        let mut lines = vec![""; self.lines.len()];
        for block in self.blocks.iter().filter(|block| block.kind == Kind::Example) {
            (block.open..=block.close).for_each(|at| lines[at] = &self.lines[at]);
        }
        lines.push("\n```rust,skeptic-template");
        lines.push(
            "fn main() -> Result<(), Box<dyn std::error::Error>> {{ {} Ok(()) }}",
        );
        lines.push("```\n");
        lines.join("\n")
    }
}

/// The rustdoc for each public name. A heading of the manual lists the names that share a
/// text, which is written for the type of the first.
fn manual(pages: &[&Page]) -> Manual {
    let page = pages.iter().find(|page| page.path == "book/reference/examples.md");
    let text = page.map(|page| page.lines.join("\n")).unwrap_or_default();
    let mut manual = Manual::new();
    for (heading, body) in
        text.split("\n### ").skip(1).filter_map(|s| s.split_once('\n'))
    {
        let body = body.split("\n## ").next().unwrap_or(body).to_string() + "\n\n";
        let body = body
            .replace("```rust,doc", "# Example\n```")
            .replace("\n```\n\n", "\n# Ok::<(), surds::Error>(())\n```\n\n");
        let body = body
            .replace("**Errors.** ", "# Errors\n")
            .replace("**Panics.** ", "# Panics\n");
        let owner = |name: &str| name.split("::").next().unwrap_or("").to_string();
        let names =
            Vec::from_iter(heading.split(", ").map(|name| name.trim_matches('`')));
        for name in &names {
            manual
                .insert(name.to_string(), body.replace(&owner(names[0]), &owner(name)));
        }
    }
    manual
}

fn markdown_under(root: &Path, folder: &str) -> Result<Vec<String>> {
    let complain = |error| format!("{folder}: {error}");
    let mut found = Vec::new();
    for entry in fs::read_dir(root.join(folder)).map_err(complain)? {
        let name = entry.map_err(complain)?.file_name();
        let path = format!("{folder}/{}", name.to_string_lossy());
        if root.join(&path).is_dir() && path != "book/vendor" {
            found.extend(markdown_under(root, &path)?);
        } else if path.ends_with(".md") && path != "book/SUMMARY.md" {
            found.push(path);
        }
    }
    Ok(found)
}

/// The place in the book at which a page joins the library. A workshop page joins with
/// the chapter that it serves, if that has library code.
pub(crate) fn stage_of(page: &Page, pages: &[Page]) -> usize {
    let served = page.serves();
    let is_served =
        |other: &Page| Some(&other.path) == served.as_ref() && other.has(Kind::Library);
    pages
        .iter()
        .take_while(|other| other.path != page.path && !is_served(other))
        .count()
}

/// The pages that have joined the library by a given stage, in the order that they did.
pub(crate) fn joined_by(stage: usize, pages: &[Page]) -> Vec<&Page> {
    let mut joined =
        Vec::from_iter(pages.iter().filter(|page| stage_of(page, pages) <= stage));
    joined.sort_by_cached_key(|page| stage_of(page, pages));
    joined
}

/// Every page in reading order, provided that the contents list them all.
pub(crate) fn pages(root: &Path) -> Result<Vec<Page>> {
    let summary = Page::read(root, "book/SUMMARY.md")?;
    let targets = summary.lines.iter().filter_map(|line| line.rsplit_once("]("));
    let listed: Vec<String> =
        targets.map(|(_, to)| format!("book/{}", to.trim_end_matches(')'))).collect();
    match markdown_under(root, "book")?.iter().find(|path| !listed.contains(path)) {
        Some(path) => Err(format!("{path} is missing from book/SUMMARY.md")),
        None => listed.iter().map(|path| Page::read(root, path)).collect(),
    }
}

/// Writes a file unless it is already right, since a fresh timestamp means a rebuild.
pub(crate) fn write(path: &Path, text: &str) -> Result<()> {
    if fs::read_to_string(path).is_ok_and(|old| old == text) {
        return Ok(());
    }
    let folder = path.parent().unwrap_or(path);
    let outcome = fs::create_dir_all(folder).and_then(|()| fs::write(path, text));
    outcome.map_err(|error| format!("{}: {error}", path.display()))
}

/// Writes the modules of some pages, and the list of them that `src/lib.rs` includes.
fn write_modules(pages: &[&Page], kinds: &[Kind], out: &Path) -> Result<()> {
    let manual = manual(pages);
    let mut folders: BTreeMap<&str, String> = BTreeMap::new();
    for page in pages.iter().filter(|page| kinds.iter().any(|&kind| page.has(kind))) {
        page.write_module(pages, kinds, &manual, out)?;
        let gate = if page.has(Kind::Library) { "" } else { "#[cfg(test)] " };
        let ((folder, name), path) = (page.module(), &page.path);
        *folders.entry(folder).or_default() += &format!(
            "    {gate}#[doc = \"{path}\"] pub(crate) mod {name} {{ include!(\"{path}.rs\"); }}\n    \
             {gate}#[allow(unused_imports)] pub(crate) use self::{name}::*;\n"
        );
    }
    // A page ends with its imports, which come after its laws.
    let allow = "#[allow(clippy::items_after_test_module)]";
    let module = |(folder, inside)| {
        format!("{allow}\n/// book/{folder}\nmod {folder} {{\n{inside}}}\n")
    };
    let modules: String = folders.into_iter().map(module).collect();
    write(&out.join("modules.rs"), &(FOR_TESTS.to_string() + &modules))
}

/// Writes the library as it stands at the end of one page, with all but its laws.
pub(crate) fn tangle_stage(root: &Path, out: &Path, last: &str) -> Result<()> {
    let pages = pages(root)?;
    let last = pages
        .iter()
        .find(|page| page.path == last)
        .ok_or(format!("{last} is not a page"))?;
    let so_far = joined_by(stage_of(last, &pages), &pages);
    let kinds = [Kind::Library, Kind::Goal, Kind::Solution, Kind::Support];
    write_modules(&so_far, &kinds, out)
}

/// Writes the whole library under `out`, and returns the files of examples.
pub(crate) fn tangle(root: &Path, out: &Path) -> Result<Vec<PathBuf>> {
    let mut pages = pages(root)?;
    let kinds = [Kind::Library, Kind::Laws, Kind::Goal, Kind::Solution, Kind::Support];
    write_modules(&joined_by(pages.len(), &pages), &kinds, out)?;

    for page in pages.iter().filter(|page| page.has(Kind::Program)) {
        let code = page.keeping(|block| block.kind == Kind::Program).join("\n");
        write(&out.join(format!("{}.rs", page.path)), &code)?;
    }

    pages.push(Page::read(root, "README.md")?);
    let mut examples = Vec::new();
    for page in pages.iter().filter(|page| page.has(Kind::Example)) {
        let file = out.join("examples").join(&page.path);
        write(&file, &page.examples())?;
        examples.push(file);
    }
    Ok(examples)
}

fn main() {
    println!("cargo::rerun-if-changed=book");
    println!("cargo::rerun-if-changed=README.md");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    // Cargo passes no arguments. `scripts/book stages` passes the page to stop at.
    let outcome = match env::args().nth(1) {
        Some(page) => tangle_stage(Path::new("."), &out, &page).map(|()| Vec::new()),
        None => tangle(Path::new("."), &out),
    };
    match outcome {
        #[cfg(feature = "book-tests")]
        Ok(examples) => {
            // skeptic has cargo watch these copies. Left with today's date, they would
            // look as if they had changed during this run, and cause one more.
            for path in &examples {
                let file = fs::File::options().write(true).open(path);
                let _ = file.and_then(|file| file.set_modified(std::time::UNIX_EPOCH));
            }
            skeptic::generate_doc_tests(&examples);
        }
        #[cfg(not(feature = "book-tests"))]
        Ok(_) => {}
        Err(complaint) => {
            eprintln!("error: {complaint}");
            process::exit(1);
        }
    }
}
