//! Keeps a live index in the folder that is named: `cargo run --example live -- FOLDER`.
//!
//! Each run adds one key, so run it twice to see that the first was kept.

use rscas::{ErrorCode, LiveIndex, Order, Query, Value, ValueType, WriteOptions};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let folder = std::env::args_os().nth(1).ok_or("name a folder for the index")?;
    let options = WriteOptions::default();
    let mut live = match LiveIndex::open(&folder, &options) {
        Err(error) if error.code() == ErrorCode::NotFound => {
            LiveIndex::create(&folder, ValueType::Time, &options)?
        }
        opened => opened?,
    };

    let now = std::time::UNIX_EPOCH.elapsed()?.as_secs().try_into()?;
    live.insert("/runs/example.log", Value::Time(now), format!("process {}", std::process::id()))?;

    // A key is found as soon as it is inserted, and is durable once it is committed.
    for row in live.index().query(&Query::new("*.log").order(Order::Descending).limit(10))? {
        let row = row?;
        println!("{:?} {}", row.value, String::from_utf8_lossy(&row.reference));
    }
    live.commit()?;
    Ok(())
}
