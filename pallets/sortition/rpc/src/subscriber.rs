//! Sends messages to a subscriber, but never waits on it for long.

use jsonrpsee::{
	core::{StringError, SubscriptionResult},
	PendingSubscriptionSink, SubscriptionMessage, SubscriptionSink,
};
use serde::Serialize;
use std::time::Duration;
use tokio::time::timeout;

pub(crate) struct Subscriber {
	sink: SubscriptionSink,
	patience: Duration,
}

impl Subscriber {
	/// The acceptance is a message too, so `patience` bounds the wait for it as for each later one.
	pub async fn accept(
		pending: PendingSubscriptionSink,
		patience: Duration,
	) -> Result<Self, StringError> {
		Ok(Self { sink: timeout(patience, pending.accept()).await??, patience })
	}

	pub async fn send(&self, message: &impl Serialize) -> SubscriptionResult {
		Ok(self.sink.send_timeout(SubscriptionMessage::from_json(message)?, self.patience).await?)
	}

	pub async fn closed(&self) {
		self.sink.closed().await
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use jsonrpsee::{
		core::id_providers::NoopIdProvider,
		types::{Id, Params},
		BoundedSubscriptions, ConnectionId, Extensions, MethodCallback, MethodSink, RpcModule,
		SubscriptionState,
	};
	use tokio::sync::mpsc;

	/// Sends until the subscriber is dropped, and counts the messages, the acceptance included.
	async fn flood(pending: PendingSubscriptionSink) -> usize {
		let Ok(subscriber) = Subscriber::accept(pending, Duration::from_millis(1)).await else {
			return 0;
		};
		let mut sent = 1;
		while subscriber.send(&sent).await.is_ok() {
			sent += 1;
		}
		sent
	}

	/// What `flood` sends over a connection that nobody reads, with `room` for more messages.
	async fn sent_before_giving_up(room: usize) -> Option<usize> {
		let (report, mut reports) = mpsc::unbounded_channel();
		let mut module = RpcModule::new(report);
		let method = module.register_subscription(
			"subscribe",
			"message",
			"unsubscribe",
			|_, pending, report, _| async move { report.send(flood(pending).await).unwrap() },
		);
		let Ok(MethodCallback::Subscription(subscribe)) = method else { return None };

		let (connection, _unread) = mpsc::channel(room + 1);
		connection.try_send("an earlier reply".into()).unwrap();
		let state = SubscriptionState {
			conn_id: ConnectionId(0),
			id_provider: &NoopIdProvider,
			subscription_permit: BoundedSubscriptions::new(1).acquire().unwrap(),
		};
		let sink = MethodSink::new(connection);
		let _reply = subscribe(Id::Null, Params::new(None), sink, state, Extensions::new());
		timeout(Duration::from_secs(60), reports.recv()).await.ok()?
	}

	#[test]
	fn a_subscriber_that_stops_reading_is_dropped_even_before_its_acceptance() {
		let runtime = tokio::runtime::Builder::new_current_thread().enable_time().build().unwrap();
		for room in 0..4 {
			assert_eq!(runtime.block_on(sent_before_giving_up(room)), Some(room));
		}
	}
}
