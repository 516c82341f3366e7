extern crate alloc;

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    println!("{}", checksum(&text));
    Ok(())
}
