//! A program with a single engine in it, chosen when it is compiled. `throughput` weighs it.

use lexgen_benches::engines::{self, Text};

const SUM: fn(&mut Text) -> u64 = {
    let number = match option_env!("LEXGEN_BENCH_PROBE") {
        Some(number) => usize::from_str_radix(number, 10),
        None => Ok(0),
    };
    match number {
        Ok(number) => {
            engines::numbered(number)
                .expect("there is no such engine")
                .sum
        }
        Err(_) => panic!("an engine is chosen by its number"),
    }
};

fn main() -> std::io::Result<()> {
    let input = std::io::read_to_string(std::io::stdin())?;
    println!("{}", SUM(&mut Text::new(&input)));
    Ok(())
}
