//! Lays JSON out for people: what fits on a line stays on it, so a deposition table reads as a table.

const WIDTH: usize = 110;

/// `compact` must be JSON without white space between its tokens.
pub fn readable(compact: &str) -> String {
    let mut out = String::with_capacity(compact.len() * 2);
    write(compact, 0, &mut out);
    out.push('\n');
    out
}

/// The bytes outside strings, with their positions.
fn structure(json: &str) -> impl Iterator<Item = (usize, u8)> + '_ {
    let (mut in_string, mut escaped) = (false, false);
    json.bytes().enumerate().filter(move |&(_, byte)| {
        let outside = !in_string;
        in_string ^= byte == b'"' && !escaped;
        escaped = in_string && byte == b'\\' && !escaped;
        outside
    })
}

/// Writes a value, or a `"key":value` member.
fn write(json: &str, indent: usize, out: &mut String) {
    let open = structure(json).find(|(_, byte)| b"[{".contains(byte)).map(|(position, _)| position);
    let Some(open) = open.filter(|open| json.len() > WIDTH && json.len() > open + 2) else {
        return write_inline(json, out);
    };
    write_inline(&json[..=open], out);
    let body = &json[open + 1..json.len() - 1];
    let (mut depth, mut start) = (0, 0);
    for (position, byte) in structure(body).chain([(body.len(), b',')]) {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth -= 1,
            b',' if depth == 0 => {
                out.push_str(if start == 0 { "\n" } else { ",\n" });
                out.push_str(&"  ".repeat(indent + 1));
                write(&body[start..position], indent + 1, out);
                start = position + 1;
            }
            _ => {}
        }
    }
    out.push('\n');
    out.push_str(&"  ".repeat(indent));
    out.push_str(&json[json.len() - 1..]);
}

fn write_inline(json: &str, out: &mut String) {
    let mut start = 0;
    for (position, _) in structure(json).filter(|(_, byte)| b",:".contains(byte)) {
        out.push_str(&json[start..=position]);
        out.push(' ');
        start = position + 1;
    }
    out.push_str(&json[start..]);
}
