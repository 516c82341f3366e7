//! The packages that hold a crate's lexer and its consumers, and nothing else of the crate.

use anyhow::{Context, Result};
use lexgen_bench_runner::{Consumer, Engine};
use lexgen_bench_support::cargo;
use quote::quote;
use syn::Item;
use toml::{Table, toml};

use crate::catalog::Entry;
use crate::extract::{Port, extract, print};
use crate::package::{Implementation, Package};

/// One for each implementation that the engines stand for.
pub fn all(entry: &Entry, engines: &[Engine]) -> Result<Vec<Package>> {
    (Implementation::all_of(engines, entry).into_iter())
        .map(|implementation| package(entry, implementation))
        .collect()
}

fn package(entry: &Entry, implementation: Implementation) -> Result<Package> {
    let is_own = implementation == Implementation::Logos(entry.logos);
    let ports = if is_own { &[] } else { entry.ports };
    let has_error_variant =
        is_own && (entry.ports.iter()).any(|port| matches!(port, Port::DropErrorAttribute));
    let driver = if has_error_variant {
        include_str!("../drivers/spanned_infallible.rs")
    } else {
        entry.driver
    };

    let has_arrays = entry.no_arrays.is_none();
    let refills = has_arrays && implementation == Implementation::Lexgen;
    let mut driver = driver.to_owned();
    let mut consumers = vec![
        (Consumer::Parser, "parse"),
        (Consumer::Adapter, "parse_adapted"),
    ];
    if has_arrays {
        driver += include_str!("../drivers/arrays.rs");
        consumers.push((Consumer::Arrays, "fill"));
    }
    if refills {
        driver += include_str!("../drivers/refill.rs");
    }

    let mut root = format!("#![allow(warnings)]\n{}\n", entry.root);
    let mut files = Vec::new();
    for (index, module) in entry.modules.iter().enumerate() {
        let source = entry.file(module.package.unwrap_or(entry.name), module.file);
        let mut file = extract(&source.read()?.concat(), &module.items, ports)
            .with_context(|| format!("{} of {}", module.file, source.package))?;
        if index == 0 {
            add_consumers(&mut file, &driver, entry.token)?;
        } else {
            // `entry.root` stands in for the imports that were left behind.
            file.items.push(syn::parse_quote! { use crate::*; });
        }
        root += &format!("pub mod {};\n", module.name);
        let path = format!("src/{}.rs", module.name);
        files.push((path.into(), print(&file)));
    }
    files.push(("src/lib.rs".into(), root));

    let name = format!("{}-{}", entry.name, implementation.name());
    let mut dependencies: Table = entry.dependencies.parse()?;
    dependencies.insert("logos".into(), implementation.dependency().into());
    dependencies.extend(toml! { consumers = { path = "../../consumers" } });
    if refills {
        let path = cargo::workspace()
            .join("lexgen-tokens")
            .display()
            .to_string();
        dependencies.extend(toml! { lexgen-tokens = { path = path } });
    }
    let manifest = toml! {
        dependencies = dependencies
        [package]
        name = (name.as_str())
        edition = (entry.edition)
    };
    Ok(Package {
        name,
        manifest,
        files,
        implementation,
        module: entry.modules[0].name,
        consumers,
        refills,
    })
}

/// A token's kind is its variant's position. Its payload is built, since `advance` is not inlined,
/// and is dropped unread.
fn add_consumers(file: &mut syn::File, driver: &str, token: &str) -> Result<()> {
    file.items.extend(syn::parse_file(driver)?.items);
    let name = token.trim_end_matches("<'s>");
    let variants = file.items.iter().find_map(|item| match item {
        Item::Enum(item) if item.ident == name => Some(&item.variants),
        _ => None,
    });
    let variants = variants.with_context(|| format!("no enum is called {name}"))?;
    let arms = variants.iter().zip(0u32..).map(|(variant, kind)| {
        let variant = &variant.ident;
        quote!(Measured::#variant { .. } => #kind)
    });
    let with_payloads = variants.iter().filter(|variant| !variant.fields.is_empty());
    let with_payloads = with_payloads.map(|variant| &variant.ident);
    let token: syn::Type = syn::parse_str(token)?;
    let observe: syn::File = syn::parse_quote! {
        pub type Measured<'s> = #token;

        impl<'s> consumers::harness::Observe for #token {
            #[inline(always)]
            fn observe(self) -> (u32, u64) {
                (kind_of(&self), 0)
            }
        }

        #[inline(always)]
        fn kind_of(token: &Measured<'_>) -> u32 {
            match token { #(#arms,)* }
        }

        #[inline(always)]
        fn has_payload(token: &Measured<'_>) -> bool {
            match token { #(Measured::#with_payloads { .. } => true,)* _ => false }
        }
    };
    file.items.extend(observe.items);
    let consumers = syn::parse_file(include_str!("../drivers/consumers.rs"))?;
    file.items.extend(consumers.items);
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::catalog::ALL;

    #[test]
    fn every_driver_gets_a_kind_for_each_variant() {
        for entry in ALL {
            let source = "enum Token { A, B(u8) } enum TokenKind { A, B } enum SyntaxKind { A, B }";
            let mut file = syn::parse_file(source).unwrap();
            add_consumers(&mut file, entry.driver, entry.token).unwrap();
            let text = print(&file);
            assert!(text.contains("{ .. } => 1u32"), "{text}");
        }
    }

    #[test]
    fn only_variants_with_payloads_are_stored() {
        let mut file = syn::parse_file("enum Token { A, B(u8) }").unwrap();
        add_consumers(&mut file, "", "Token").unwrap();
        let text = print(&file);
        assert!(
            text.contains("{ Measured :: B { .. } => true , _ => false }"),
            "{text}"
        );
    }
}
