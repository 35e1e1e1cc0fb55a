//! The design codes, one to a folder, and what they share. `docs/architecture.md` says how to add one.

pub mod aashto;
pub mod aisc360;
pub mod bs5950;
pub mod class;
pub mod curve;
pub mod elastic;
pub mod en1993;
mod interface;
pub mod is800;
pub mod lateral_length;
pub mod plate_girder;
pub mod slenderness;
pub mod steel;
pub mod stresses;
pub mod strut_length;

pub use interface::*;

/// The first is what an input with no `code` means.
pub const STANDARDS: &[&Standard] = &[&bs5950::STANDARD, &en1993::STANDARD, &aisc360::STANDARD, &is800::STANDARD];
