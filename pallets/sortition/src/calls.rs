//! The dispatchable calls. Each checks its origin and delegates.

#[frame_support::pallet_macros::pallet_section]
mod call_section {
	#[pallet::call(weight = T::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Stands as a candidate with `stake`.
		///
		/// Any eligible account may call. A validator becomes eligible by setting its session keys.
		/// The stake is put on hold at once, and can be slashed. It takes part from the next freeze, so
		/// the first seat comes two epochs later at the earliest.
		///
		/// Fails if the account has a stake already, is not eligible or still has to wait, if the
		/// stake is under the minimum or more than the account can spare, or if the list is full of
		/// stakes that are at least as large.
		#[pallet::call_index(0)]
		#[pallet::weight(T::WeightInfo::join().saturating_add(Pallet::<T>::admission_weight()))]
		pub fn join(origin: OriginFor<T>, stake: BalanceOf<T>) -> DispatchResult {
			Self::do_join(ensure_signed(origin)?, stake)
		}

		/// Puts `amount` more at stake.
		///
		/// An account with a stake may call, even while it is paused. The amount is put on hold at
		/// once, and counts from the next freeze.
		///
		/// Fails if the amount is zero, or more than the account can spare.
		#[pallet::call_index(1)]
		#[pallet::weight(T::WeightInfo::add_stake().saturating_add(Pallet::<T>::backing_weight()))]
		pub fn add_stake(origin: OriginFor<T>, amount: BalanceOf<T>) -> DispatchResult {
			Self::do_add_stake(ensure_signed(origin)?, amount)
		}

		/// Starts to unbond `amount` of the stake.
		///
		/// An account with a stake may call. The amount stops counting from the next freeze. It stays
		/// on hold, and can be slashed, until `withdraw` releases it: after the unbonding delay, and
		/// later if it has won a seat.
		///
		/// Fails if the amount is zero or more than the stake, or if it would leave a stake under the
		/// minimum. To unbond everything, use `leave`.
		#[pallet::call_index(2)]
		#[pallet::weight(T::WeightInfo::unstake().saturating_add(Pallet::<T>::backing_weight()))]
		pub fn unstake(origin: OriginFor<T>, amount: BalanceOf<T>) -> DispatchResult {
			Self::do_unstake(ensure_signed(origin)?, Some(amount))
		}

		/// Puts `amount` of the unbonding funds back at stake, the latest first.
		///
		/// An account with unbonding funds may call. The amount counts from the next freeze. An
		/// account that had left becomes a candidate again.
		///
		/// Fails if the amount is zero or more than is unbonding. For an account that had left, it
		/// also fails where `join` would.
		#[pallet::call_index(3)]
		#[pallet::weight(T::WeightInfo::cancel_unstake().saturating_add(Pallet::<T>::admission_weight()))]
		pub fn cancel_unstake(origin: OriginFor<T>, amount: BalanceOf<T>) -> DispatchResult {
			Self::do_cancel_unstake(ensure_signed(origin)?, amount)
		}

		/// Releases all that has finished unbonding and that no seat holds.
		///
		/// An account with unbonding funds may call. They are free at once. Stake that won a seat is
		/// held until the unbonding delay has passed after that term.
		///
		/// Fails if nothing has finished unbonding, or if a seat or a draw still holds all that has.
		#[pallet::call_index(4)]
		#[pallet::weight(Pallet::<T>::withdraw_weight())]
		pub fn withdraw(origin: OriginFor<T>) -> DispatchResult {
			Self::do_withdraw(ensure_signed(origin)?)
		}

		/// Stays out of the draws, and keeps the stake on hold.
		///
		/// A candidate may call. It is out from the next freeze, until it calls `resume`. It must
		/// still serve the seats that it has won, so keep its node running until they are over.
		///
		/// Fails if the account has no stake, or is paused already.
		#[pallet::call_index(5)]
		#[pallet::weight(T::WeightInfo::pause().saturating_add(Pallet::<T>::backing_weight()))]
		pub fn pause(origin: OriginFor<T>) -> DispatchResult {
			Self::do_pause(&ensure_signed(origin)?, PauseReason::Requested)
		}

		/// Stands again after a pause, whatever its reason.
		///
		/// A paused account may call. It takes part from the next freeze.
		///
		/// Fails if the account is not paused, is not eligible, or still has to wait after being found
		/// silent, if its stake is under the minimum, or if the list is full of stakes that are at
		/// least as large.
		#[pallet::call_index(6)]
		#[pallet::weight(T::WeightInfo::resume().saturating_add(Pallet::<T>::admission_weight()))]
		pub fn resume(origin: OriginFor<T>) -> DispatchResult {
			Self::do_resume(ensure_signed(origin)?)
		}

		/// Starts to unbond the whole stake.
		///
		/// An account with a stake may call. It is out from the next freeze, but must still serve the
		/// seats that it has won. Its funds stay on hold, and can be slashed, until `withdraw`
		/// releases them: the unbonding delay after its last term.
		///
		/// Fails if the account has no stake.
		#[pallet::call_index(7)]
		#[pallet::weight(T::WeightInfo::unstake().saturating_add(Pallet::<T>::backing_weight()))]
		pub fn leave(origin: OriginFor<T>) -> DispatchResult {
			Self::do_unstake(ensure_signed(origin)?, None)
		}

		/// Replaces all parameters of the draws.
		///
		/// Only governance may call. They apply from the next freeze. The first call lets accounts
		/// join, so on a running chain call `set_min_total_stake` before it.
		///
		/// Fails if a value is out of its range, or if this runtime cannot run the algorithm with that
		/// many seats.
		#[pallet::call_index(8)]
		pub fn set_parameters(origin: OriginFor<T>, parameters: Parameters) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(parameters)
		}

		/// Sets the committee's size, and the floor: the fewest entrants that a draw is made from.
		///
		/// Only governance may call. They apply from the next freeze. While there are fewer entrants
		/// than the floor, the sitting committee stays.
		///
		/// Fails before `set_parameters`, unless 1 ≤ `floor` ≤ `seats` ≤ `MaxSeats`, or if the chosen
		/// algorithm cannot fill that many seats in this runtime.
		#[pallet::call_index(9)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_seats(origin: OriginFor<T>, seats: u32, floor: u32) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(Parameters { seats, floor, ..Self::required_parameters()? })
		}

		/// Sets the algorithm that draws.
		///
		/// Only governance may call. It applies from the next freeze.
		///
		/// Fails before `set_parameters`, or if this runtime cannot run the algorithm with the seats
		/// that are set.
		#[pallet::call_index(10)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_algorithm(origin: OriginFor<T>, algorithm: Algorithm) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(Parameters { algorithm, ..Self::required_parameters()? })
		}

		/// Sets the minimum stake.
		///
		/// Only governance may call. It applies to `join` at once. Smaller stakes stay on hold, and are
		/// out of the draws from the next freeze. One that meets it only with its backing is paused when
		/// that backing next changes or is settled, and must `resume` even if the minimum is lowered again.
		///
		/// Fails before `set_parameters`, or if the minimum is zero.
		#[pallet::call_index(11)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_min_stake(origin: OriginFor<T>, min_stake: Stake) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::configure(Parameters { min_stake, ..Self::required_parameters()? })
		}

		/// Vouches for a WRS table.
		///
		/// No wallet sends this: a sitting member's node does, unsigned and without a fee. The table is
		/// approved as soon as more than two thirds of the vote agree.
		///
		/// It is refused unless that draw awaits a table, and this is the member's first attestation
		/// in this epoch and is signed with its session key.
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

		/// Hands in the WRS table that the members have approved.
		///
		/// No wallet sends this: any node may, unsigned and without a fee. The draw starts to gather
		/// its seed at once.
		///
		/// It is refused if the table is not the approved one, or comes after the deadline.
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

		/// Sets the least stake that the entrants must hold together for any draw.
		///
		/// Only governance may call, and it may before `set_parameters`. It applies from the next
		/// freeze. While the entrants hold less, the sitting validators stay, so keep it well under
		/// the stake that is expected. Zero, the default, requires nothing.
		///
		/// It does not fail.
		#[pallet::call_index(14)]
		#[pallet::weight(T::WeightInfo::set_parameters())]
		pub fn set_min_total_stake(origin: OriginFor<T>, min_total_stake: Stake) -> DispatchResult {
			T::AdminOrigin::ensure_origin(origin)?;
			Self::require_total_stake(min_total_stake);
			Ok(())
		}
	}
}
