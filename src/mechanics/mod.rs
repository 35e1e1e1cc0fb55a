//! Solvers, in plain numbers: N, mm and radians.

mod continuous;
mod lateral;
mod search;
mod span;
mod strip;
mod strut;
#[cfg(test)]
mod tests;

pub use continuous::{BeamLoad, Continuous, Deflected, Fixity, Flexure};
pub use lateral::{Axial, Bent, Brace, Mode, Motion, Raised, Slender, Stability};
pub use search::Profile;
pub use span::{End, Loading, Place, Response, Solution, Span};
pub use strip::{Buckle, ISection, Signature, signature_curve};
