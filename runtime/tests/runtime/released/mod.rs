//! Runtimes as they were written against each release. They must compile and open that release's
//! state. Like the fixtures, they are never edited.

mod v1;
