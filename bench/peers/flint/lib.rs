//! Empty: building the dependency is all that this crate is for.
