//! Prints the paths that match a pattern. Usage: `query INDEX PATTERN`.

use rscas_reader::{Index, Query};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [index, pattern] = &arguments[..] else { return Err("usage: query INDEX PATTERN".into()) };
    for row in Index::open(index)?.query(&Query::new(pattern))? {
        println!("{}", row?.path.escape_ascii());
    }
    Ok(())
}
