//! A part of a member that moves with its text, but is copied to its new place only if something looks at it.

use super::relocation::{Relocate, Relocation};
use std::cell::OnceCell;
use std::fmt;
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

pub struct Shifted<T> {
    original: Rc<T>,
    /// In bytes.
    distance: i32,
    here: OnceCell<Box<T>>,
}

impl<T> From<T> for Shifted<T> {
    fn from(value: T) -> Self {
        Shifted { original: Rc::new(value), distance: 0, here: OnceCell::new() }
    }
}

impl<T> Clone for Shifted<T> {
    fn clone(&self) -> Self {
        Shifted { original: self.original.clone(), distance: self.distance, here: OnceCell::new() }
    }
}

impl<T> Shifted<T> {
    /// For a question that is not about places. Its spans are out of date.
    pub(super) fn anywhere(&self) -> &T {
        &self.original
    }
}

impl<T: Relocate> Relocate for Shifted<T> {
    fn moved(&self, by: &Relocation) -> Self {
        match by {
            Relocation::Whole(distance) => Shifted { distance: self.distance + distance, ..self.clone() },
            Relocation::Pieces(_) => (**self).moved(by).into(),
        }
    }
}

impl<T: Relocate> Deref for Shifted<T> {
    type Target = T;
    fn deref(&self) -> &T {
        match self.distance {
            0 => &self.original,
            distance => self.here.get_or_init(|| Box::new(T::moved(&self.original, &Relocation::Whole(distance)))),
        }
    }
}

impl<T: Relocate + Clone> DerefMut for Shifted<T> {
    fn deref_mut(&mut self) -> &mut T {
        if self.distance != 0 {
            *self = T::clone(self).into();
        }
        Rc::make_mut(&mut self.original)
    }
}

impl<'a, T: Relocate> IntoIterator for &'a Shifted<Vec<T>> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Relocate + PartialEq> PartialEq for Shifted<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: Relocate + fmt::Debug> fmt::Debug for Shifted<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}
