//! One blocking read, shared by all who want its result.

use crate::error::Error;
use std::sync::Arc;
use tokio::{sync::Mutex, task::spawn_blocking};

/// Keeps the latest result, so that any number of subscribers cost one runtime call in a block.
pub(crate) struct SharedRead<Key, Value>(Mutex<Option<(Key, Arc<Value>)>>);

impl<Key: PartialEq, Value: Send + 'static> SharedRead<Key, Value> {
	pub fn new() -> Self {
		Self(Mutex::new(None))
	}

	/// The value for `key`. Unless that was the last one, `read` runs, off the async threads.
	pub async fn get(
		&self,
		key: Key,
		read: impl FnOnce() -> Result<Value, Error> + Send + 'static,
	) -> Result<Arc<Value>, Error> {
		let mut latest = self.0.lock().await;
		if let Some((_, value)) = latest.as_ref().filter(|(known, _)| *known == key) {
			return Ok(value.clone());
		}
		let value = Arc::new(spawn_blocking(read).await??);
		*latest = Some((key, value.clone()));
		Ok(value)
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use futures::future::join_all;
	use std::{
		sync::atomic::{AtomicU32, Ordering},
		thread,
	};

	#[test]
	fn many_callers_cost_one_read_for_each_key_on_another_thread() {
		let (shared, reads) = (SharedRead::new(), Arc::new(AtomicU32::new(0)));
		let caller = thread::current().id();
		let get = |key: u32| {
			let reads = reads.clone();
			shared.get(key, move || {
				assert_ne!(thread::current().id(), caller);
				reads.fetch_add(1, Ordering::Relaxed);
				(key < 3).then_some(key * 10).ok_or(Error::NoPallet)
			})
		};
		tokio::runtime::Builder::new_current_thread().build().unwrap().block_on(async {
			for key in [1, 2] {
				let answers = join_all((0..100).map(|_| get(key))).await;
				assert!(answers.into_iter().all(|answer| *answer.unwrap() == key * 10));
			}
			assert!(matches!(get(3).await, Err(Error::NoPallet)));
		});
		assert_eq!(reads.load(Ordering::Relaxed), 3);
	}
}
