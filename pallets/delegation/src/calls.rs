//! The dispatchable calls. Each checks its origin and hands over.

#[frame_support::pallet_macros::pallet_section]
mod call_section {
	#[pallet::call(weight = <T as Config>::WeightInfo)]
	impl<T: Config> Pallet<T> {
		/// Puts `amount` behind `candidate`, or adds it to what is there.
		///
		/// Any other account may call. The amount is put on hold in the caller's own account. It counts
		/// from the next freeze, and shares the pay and the slashes of the seats that it helps to win.
		///
		/// Fails if the candidate has no stake or takes no new delegators, if the delegation would be
		/// under the minimum, or if the amount is more than the account can spare.
		#[pallet::call_index(0)]
		pub fn delegate(
			origin: OriginFor<T>,
			candidate: T::AccountId,
			amount: BalanceOf<T>,
		) -> DispatchResult {
			Self::do_delegate(&ensure_signed(origin)?, &candidate, amount)
		}

		/// Starts to unbond `amount` of what is behind `candidate`, the newest funds first.
		///
		/// A delegator may call. The amount stops counting from the next freeze. It goes on sharing the
		/// pay and the slashes of the seats that it has won, and stays on hold until `withdraw`.
		///
		/// Fails if the amount is zero or more than is delegated, or if it would leave less than the
		/// minimum. To unbond everything, use `leave`.
		#[pallet::call_index(1)]
		pub fn undelegate(
			origin: OriginFor<T>,
			candidate: T::AccountId,
			amount: BalanceOf<T>,
		) -> DispatchResult {
			Self::do_undelegate(&ensure_signed(origin)?, &candidate, Some(amount))
		}

		/// Releases all that has finished unbonding from `candidate` and that no seat holds.
		///
		/// A delegator may call. Funds that won a seat are held until the unbonding delay has passed
		/// after that term. The last withdrawal also claims the rewards.
		///
		/// Fails if nothing has finished unbonding, or if a seat or a draw still holds all that has.
		#[pallet::call_index(2)]
		#[pallet::weight(<T as Config>::WeightInfo::withdraw().saturating_add(Sortition::<T>::bindings_weight()))]
		pub fn withdraw(origin: OriginFor<T>, candidate: T::AccountId) -> DispatchResult {
			Self::do_withdraw(&ensure_signed(origin)?, &candidate)
		}

		/// Pays out what the funds behind `candidate` have earned.
		///
		/// A delegator may call, at any time. Rewards do not expire, and are never slashed.
		///
		/// Fails if they are under one unit.
		#[pallet::call_index(3)]
		pub fn claim(origin: OriginFor<T>, candidate: T::AccountId) -> DispatchResult {
			Books::<T>::amend(&ensure_signed(origin)?, &candidate, |books| books.claim().map(drop))
		}

		/// Sets the part of its delegators' pay that the caller keeps.
		///
		/// An account with a stake may call. A cut applies at once. A rise applies to terms that begin
		/// four epochs more than the unbonding delay from now, so that delegators can leave first.
		///
		/// Fails if the commission is over the cap.
		#[pallet::call_index(4)]
		pub fn set_commission(origin: OriginFor<T>, commission: Perbill) -> DispatchResult {
			Self::do_set_commission(ensure_signed(origin)?, commission)
		}

		/// Starts to unbond all that is behind `candidate`.
		///
		/// A delegator may call, however little it has left and whatever the candidate does.
		///
		/// Fails if all of it is unbonding already.
		#[pallet::call_index(5)]
		#[pallet::weight(<T as Config>::WeightInfo::undelegate())]
		pub fn leave(origin: OriginFor<T>, candidate: T::AccountId) -> DispatchResult {
			Self::do_undelegate(&ensure_signed(origin)?, &candidate, None)
		}

		/// Puts `amount` of the unbonding funds behind `candidate` again, the latest first.
		///
		/// A delegator may call. The amount counts from the next freeze. It has no part in the seats
		/// that were frozen while it was away.
		///
		/// Fails if the amount is zero or more than is unbonding, or where `delegate` would.
		#[pallet::call_index(6)]
		pub fn cancel_undelegate(
			origin: OriginFor<T>,
			candidate: T::AccountId,
			amount: BalanceOf<T>,
		) -> DispatchResult {
			Self::do_cancel(&ensure_signed(origin)?, &candidate, amount)
		}

		/// Opens or closes the caller to new delegators.
		///
		/// An account with a stake may call. Those that back it already stay, and can add more.
		///
		/// Fails if the account has no stake.
		#[pallet::call_index(7)]
		#[pallet::weight(<T as Config>::WeightInfo::set_commission())]
		pub fn set_open(origin: OriginFor<T>, is_open: bool) -> DispatchResult {
			Self::do_set_open(ensure_signed(origin)?, is_open)
		}

		/// Sets whether anyone may add the caller's rewards to what it has behind `candidate`.
		///
		/// A delegator may call. It can still `claim` whatever has not been compounded.
		///
		/// Fails if the account has nothing behind that candidate.
		#[pallet::call_index(8)]
		#[pallet::weight(Pallet::<T>::settlement_weight())]
		pub fn set_compounding(
			origin: OriginFor<T>,
			candidate: T::AccountId,
			compounds: bool,
		) -> DispatchResult {
			Self::do_set_compounding(ensure_signed(origin)?, candidate, compounds)
		}

		/// Claims the rewards of `delegator`, and delegates them to the same candidate.
		///
		/// Any account may call if the delegator has chosen to compound. The delegator always may.
		///
		/// Fails if there are no rewards, if the whole delegation is unbonding, or where `delegate` would.
		#[pallet::call_index(9)]
		pub fn compound(
			origin: OriginFor<T>,
			delegator: T::AccountId,
			candidate: T::AccountId,
		) -> DispatchResult {
			let is_own = ensure_signed(origin)? == delegator;
			Self::do_compound(&delegator, &candidate, is_own)
		}

		/// Takes from `delegator` its part of up to four slashes, and brings its rewards up to date.
		///
		/// Any account may call. Other calls do this themselves, and ask for it only if more slashes are
		/// unsettled. It also pauses the candidate if a raised minimum exceeds its own stake.
		///
		/// Fails if that account has nothing behind that candidate.
		#[pallet::call_index(10)]
		#[pallet::weight(Pallet::<T>::settlement_weight())]
		pub fn settle(
			origin: OriginFor<T>,
			delegator: T::AccountId,
			candidate: T::AccountId,
		) -> DispatchResult {
			ensure_signed(origin)?;
			Books::<T>::settle_some(&delegator, &candidate)?;
			Sortition::<T>::enforce_own_minimum(&candidate)
		}
	}
}
