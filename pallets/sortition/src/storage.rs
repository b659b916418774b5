//! What the pallet stores.

#[frame_support::pallet_macros::pallet_section]
mod storage_section {
	/// The parameters for the next freeze. Until they are set, nobody can join.
	#[pallet::storage]
	pub type CurrentParameters<T> = StorageValue<_, Parameters>;

	/// Each staker's funds and status.
	#[pallet::storage]
	pub type Ledgers<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Ledger>;

	/// What other accounts have put behind each candidate. Another pallet holds those funds.
	#[pallet::storage]
	pub type Backings<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Backing>;

	/// The sum of all that the pallet holds.
	#[pallet::storage]
	pub type TotalHeld<T> = StorageValue<_, Stake, ValueQuery>;

	/// The least stake that the entrants must hold together for any draw.
	#[pallet::storage]
	pub type MinTotalStake<T> = StorageValue<_, Stake, ValueQuery>;

	/// The latest wait of each account that was found silent. It goes with the ledger.
	#[pallet::storage]
	pub type Waits<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Wait>;

	/// For an account that was slashed, the last draw whose seat it has forfeited.
	#[pallet::storage]
	pub(crate) type Forfeits<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, DrawIndex>;

	/// The accounts whose change the index has yet to follow, by size and then by arrival.
	///
	/// The keys are not hashed, to keep that order. A staker chooses only their first byte.
	#[pallet::storage]
	pub(crate) type SortedBacklog<T: Config> = StorageMap<_, Identity, Place, T::AccountId>;

	/// Each account's key in `SortedBacklog`.
	#[pallet::storage]
	pub(crate) type BacklogPlaces<T: Config> = StorageMap<_, Blake2_128Concat, T::AccountId, Place>;

	/// How many places `SortedBacklog` has ever given out.
	#[pallet::storage]
	pub(crate) type BacklogArrivals<T> = StorageValue<_, u64, ValueQuery>;

	/// Which class of `SortedBacklog` is served next.
	#[pallet::storage]
	pub(crate) type BacklogRota<T> = StorageValue<_, Rota, ValueQuery>;

	/// A plain queue of changes, which is served before `SortedBacklog` and never grows.
	#[pallet::storage]
	pub(crate) type Backlog<T: Config> = StorageMap<_, Twox64Concat, u64, T::AccountId>;

	/// The places of `Backlog` that are in use.
	#[pallet::storage]
	pub(crate) type BacklogSpan<T> = StorageValue<_, Span, ValueQuery>;

	/// The top of the stake index.
	#[pallet::storage]
	pub(crate) type IndexRoot<T: Config> = StorageValue<_, Root<T::AccountId>, ValueQuery>;

	/// The inner pages of the stake index.
	#[pallet::storage]
	pub(crate) type IndexBranches<T: Config> = StorageMap<
		Hasher = Twox64Concat,
		Key = PageId,
		Value = BranchPage<T::AccountId>,
		MaxValues = MaxBranches<T>,
	>;

	/// The pages of the stake index that hold candidates.
	#[pallet::storage]
	pub(crate) type IndexLeaves<T: Config> = StorageMap<
		Hasher = Twox64Concat,
		Key = PageId,
		Value = LeafPage<T::AccountId>,
		MaxValues = MaxLeaves<T>,
	>;

	/// The epoch in progress.
	#[pallet::storage]
	pub type CurrentEpoch<T> = StorageValue<_, EpochIndex, ValueQuery>;

	/// The block in which an epoch last turned.
	#[pallet::storage]
	pub type LastTurn<T: Config> = StorageValue<_, BlockNumberFor<T>>;

	/// How far the next draw has come.
	#[pallet::storage]
	pub type CurrentPhase<T: Config> = StorageValue<_, Phase<BlockNumberFor<T>>, ValueQuery>;

	/// The number of the latest freeze.
	#[pallet::storage]
	pub type LastDraw<T> = StorageValue<_, DrawIndex, ValueQuery>;

	/// The terms that are remembered, oldest first. The last may begin in the next epoch.
	#[pallet::storage]
	pub type Terms<T: Config> = StorageValue<_, WeakBoundedVec<Term, MaxTerms<T>>, ValueQuery>;

	/// Each remembered committee's members. The bound is weak, so `MaxSeats` can be lowered.
	#[pallet::storage]
	pub type Members<T: Config> =
		StorageMap<_, Twox64Concat, DrawIndex, WeakBoundedVec<Member<T::AccountId>, T::MaxSeats>>;

	/// The directory of each remembered committee's `SeatPages`. One that an older runtime stored has
	/// none.
	#[pallet::storage]
	pub(crate) type SeatDirectories<T: Config> =
		StorageMap<_, Twox64Concat, DrawIndex, Directory<T::AccountId, T::MaxSeats>>;

	/// `Members` again, by account and in pages, so that one seat can be read without the others.
	#[pallet::storage]
	pub(crate) type SeatPages<T: Config> =
		StorageMap<_, Twox64Concat, (DrawIndex, u32), Page<T::AccountId, Seat>>;

	/// Whether another pallet has slashes still to make. Seats then hold their stake an epoch longer.
	#[pallet::storage]
	pub(crate) type PenaltiesPending<T> = StorageValue<_, bool, ValueQuery>;

	/// How each remembered committee was chosen.
	#[pallet::storage]
	pub type Records<T: Config> = StorageMap<_, Twox64Concat, DrawIndex, Record<BlockNumberFor<T>>>;

	/// Those that won a seat in a remembered committee but were not eligible to take it.
	#[pallet::storage]
	pub type Dropped<T: Config> =
		StorageMap<_, Twox64Concat, DrawIndex, WeakBoundedVec<T::AccountId, T::MaxSeats>>;

	/// The members that vouched for a WRS table in this epoch, each with the table's hash.
	#[pallet::storage]
	pub type Attestations<T: Config> =
		StorageValue<_, WeakBoundedVec<(T::AccountId, Hash32), T::MaxSeats>, ValueQuery>;

	/// The WRS table that was adopted last.
	#[pallet::storage]
	pub type WrsTable<T> = StorageValue<_, AdoptedTable>;
}
