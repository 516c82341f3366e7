//! The derive macro of lexgen. Depend on lexgen-runtime, which re-exports it.
