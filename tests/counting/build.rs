//! Turns the step counts on.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-check-cfg=cfg(lexgen_count, lexgen_portable)");
    println!("cargo::rustc-cfg=lexgen_count");
}
