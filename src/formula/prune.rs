//! Leaving out terms that are 0 and factors that are 1.

use super::{Expr, Function, Op};

impl Expr {
    /// Keeps its value, in fewer terms. The formula must have a value: 0/0 would become 0.
    pub fn prune(&mut self) {
        let is_one = |expr: &Self| matches!(expr, Self::Number(number) if number.value == 1.0);
        let is_positive = |expr: &Self| matches!(expr, Self::Number(number) if number.value > 0.0);
        self.children_mut().for_each(Self::prune);
        *self = match std::mem::replace(self, Self::Pi) {
            Self::Negative(inner) if inner.is_zero() => *inner,
            Self::Binary(op, left, right) => match op {
                Op::Add | Op::Subtract if right.is_zero() => *left,
                Op::Add if left.is_zero() => *right,
                Op::Subtract if left.is_zero() => Self::Negative(right),
                Op::Multiply if right.is_zero() || is_one(&left) => *right,
                Op::Multiply | Op::Divide if left.is_zero() || is_one(&right) => *left,
                Op::Power if is_one(&left) || is_one(&right) || (left.is_zero() && is_positive(&right)) => *left,
                _ => Self::Binary(op, left, right),
            },
            Self::Call(Function::Sqrt | Function::Abs, mut only) if only[0].is_zero() || is_one(&only[0]) => {
                only.remove(0)
            }
            other => other,
        };
    }
}
