//! The dispatchable calls. Each checks its origin and delegates.

#[frame_support::pallet_macros::pallet_section]
mod call_section {
	#[pallet::call(weight = T::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Stands as a candidate with `stake`, which is put on hold.
		#[pallet::call_index(0)]
		pub fn join(origin: OriginFor<T>, stake: BalanceOf<T>) -> DispatchResult {
			Self::do_join(ensure_signed(origin)?, stake)
		}

		/// Puts `amount` more at stake.
		#[pallet::call_index(1)]
		pub fn add_stake(origin: OriginFor<T>, amount: BalanceOf<T>) -> DispatchResult {
			Self::do_add_stake(ensure_signed(origin)?, amount)
		}

		/// Starts to unbond `amount`. What remains must be nothing, or at least the minimum.
		#[pallet::call_index(2)]
		pub fn unstake(origin: OriginFor<T>, amount: BalanceOf<T>) -> DispatchResult {
			Self::do_unstake(ensure_signed(origin)?, Some(amount))
		}

		/// Puts `amount` of the unbonding funds back at stake, the latest first. An account that
		/// had left joins again.
		#[pallet::call_index(3)]
		pub fn cancel_unstake(origin: OriginFor<T>, amount: BalanceOf<T>) -> DispatchResult {
			Self::do_cancel_unstake(ensure_signed(origin)?, amount)
		}

		/// Releases all that has finished unbonding and that no seat holds.
		#[pallet::call_index(4)]
		#[pallet::weight(T::WeightInfo::withdraw(History::<T>::most_binding_committees()))]
		pub fn withdraw(origin: OriginFor<T>) -> DispatchResult {
			Self::do_withdraw(ensure_signed(origin)?)
		}

		/// Stays out of draws that are not frozen yet, and keeps the stake.
		#[pallet::call_index(5)]
		pub fn pause(origin: OriginFor<T>) -> DispatchResult {
			Self::do_pause(&ensure_signed(origin)?, PauseReason::Requested)
		}

		/// Stands again after a pause, whatever its reason.
		#[pallet::call_index(6)]
		pub fn resume(origin: OriginFor<T>) -> DispatchResult {
			Self::do_resume(ensure_signed(origin)?)
		}

		/// Starts to unbond the whole stake. A seat that is already won is still served.
		#[pallet::call_index(7)]
		#[pallet::weight(T::WeightInfo::unstake())]
		pub fn leave(origin: OriginFor<T>) -> DispatchResult {
			Self::do_unstake(ensure_signed(origin)?, None)
		}

		/// Replaces all settings, from the next freeze.
		#[pallet::call_index(8)]
		pub fn set_parameters(origin: OriginFor<T>, parameters: Parameters) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(parameters)
		}

		/// Sets the committee's size and the fewest candidates that a draw is made from, from
		/// the next freeze.
		#[pallet::call_index(9)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_seats(origin: OriginFor<T>, seats: u32, floor: u32) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(Parameters { seats, floor, ..Self::required_parameters()? })
		}

		/// Sets the algorithm, from the next freeze.
		#[pallet::call_index(10)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_algorithm(origin: OriginFor<T>, algorithm: Algorithm) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(Parameters { algorithm, ..Self::required_parameters()? })
		}

		/// Sets the minimum stake. Smaller stakes stay out of draws from the next freeze.
		#[pallet::call_index(11)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_min_stake(origin: OriginFor<T>, min_stake: Stake) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(Parameters { min_stake, ..Self::required_parameters()? })
		}

		/// Vouches for a WRS table. A member's offchain worker sends this.
		#[pallet::call_index(12)]
		#[pallet::authorize(|_source, attestation, signature| {
			Self::authorize_attestation(attestation, signature)
		})]
		pub fn attest_table(
			origin: OriginFor<T>,
			attestation: Attestation<T::AccountId>,
			_signature: SignatureOf<T>,
		) -> DispatchResult {
			ensure_authorized(origin)?;
			Self::do_attest(attestation)
		}

		/// Hands in the WRS table whose hash more than two thirds of the vote attested to.
		#[pallet::call_index(13)]
		#[pallet::authorize(|_source, draw, table| Self::authorize_table(*draw, table))]
		pub fn submit_table(
			origin: OriginFor<T>,
			_draw: DrawIndex,
			table: EncodedTable,
		) -> DispatchResult {
			ensure_authorized(origin)?;
			Self::do_adopt(table)
		}

		/// Sets the least stake that the candidates must hold together for any draw.
		#[pallet::call_index(14)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_min_total_stake(origin: OriginFor<T>, min_total_stake: Stake) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::require_total_stake(min_total_stake);
			Ok(())
		}
	}
}
