//! HTTP/1.1 on one connection: reads requests and writes their replies, in turn.

use std::io::{self, BufRead, BufReader, BufWriter, Read, Write};
use std::net::{Shutdown, TcpStream};
use std::time::Duration;

use super::reply::{self, Reply};
use super::request::Request;
use super::site::Site;

/// Generous, because a browser sends the cookies of every other server on `localhost`.
const MAX_HEAD_BYTES: u64 = 64 * 1024;
const MAX_HEADERS: usize = 100;
const IDLE_LIMIT: Duration = Duration::from_secs(120);

/// Ends when the client leaves, falls silent or stops making sense.
pub(super) fn converse(stream: TcpStream, site: &Site) -> io::Result<()> {
    // Otherwise the tail of a reply waits some 40 ms for the client's delayed acknowledgement.
    stream.set_nodelay(true)?;
    stream.set_read_timeout(Some(IDLE_LIMIT))?;
    stream.set_write_timeout(Some(IDLE_LIMIT))?;
    let mut input = BufReader::new(&stream);
    let mut output = BufWriter::with_capacity(64 * 1024, &stream);
    loop {
        let head = read_head(&mut input)?;
        if head.is_empty() {
            return Ok(());
        }
        let mut headers = [httparse::EMPTY_HEADER; MAX_HEADERS];
        let mut parsed = httparse::Request::new(&mut headers);
        let (reply, with_body, is_last) = match (parsed.parse(&head), parsed.method, parsed.path) {
            (Ok(httparse::Status::Complete(_)), Some(method), Some(target)) => {
                let request = Request { method, target, headers: parsed.headers };
                let is_last = request.is_last() || parsed.version == Some(0);
                (reply::to(&request, site), method != "HEAD", is_last)
            }
            _ => (Reply::text("400 Bad Request", "Not an HTTP request, or too long."), true, true),
        };
        write(&mut output, reply, with_body, is_last)?;
        if is_last {
            // Closing with input unread would reset the connection, and might lose the reply.
            stream.shutdown(Shutdown::Write)?;
            stream.set_read_timeout(Some(Duration::from_secs(1)))?;
            return io::copy(&mut input.take(MAX_HEAD_BYTES), &mut io::sink()).map(drop);
        }
    }
}

/// Reads through the first empty line, or to the limit. Empty once the client has left.
fn read_head(input: &mut impl BufRead) -> io::Result<Vec<u8>> {
    let mut input = input.take(MAX_HEAD_BYTES);
    let mut head = Vec::new();
    while input.read_until(b'\n', &mut head)? > 0 {
        if head.ends_with(b"\n\r\n") || head.ends_with(b"\n\n") {
            break;
        }
    }
    Ok(head)
}

fn write(output: &mut impl Write, reply: Reply, with_body: bool, is_last: bool) -> io::Result<()> {
    write!(output, "HTTP/1.1 {}\r\nContent-Length: {}\r\n", reply.status, reply.length)?;
    for (name, value) in &reply.headers {
        write!(output, "{name}: {value}\r\n")?;
    }
    output.write_all(if is_last { b"Connection: close\r\n\r\n" } else { b"\r\n" })?;
    if with_body && io::copy(&mut reply.body.take(reply.length), output)? < reply.length {
        // The file shrank. Only a closed connection tells the client so.
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    output.flush()
}
