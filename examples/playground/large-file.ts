const NOUNS = ['Order', 'Invoice', 'Parcel', 'Ticket', 'Account', 'Booking', 'Sensor', 'Route'];

/** A model and a store for it. Each store refers to the one before, so that types must be followed across the file. */
function section(name: string, previous: string): string {
  return `struct ${name}: Identifiable, Hashable {
    enum State { case draft, active(since: Int), closed }

    let id: Int
    var title: String
    var amounts: [Double] = []

    /// The sum of the amounts.
    var total: Double { amounts.reduce(0, +) }
}

final class ${name}Store {
    private(set) var items: [${name}] = []
    var parent: ${previous}Store?

    /// Adds an item, unless one has its id.
    func insert(_ item: ${name}, at index: Int = 0) {
        guard !items.contains(where: { $0.id == item.id }) else { return }
        items.insert(item, at: index)
    }

    func sorted<Key: Comparable>(by key: (${name}) -> Key) -> [${name}] {
        items.sorted { key($0) < key($1) }
    }

    func titles(above limit: Double) -> [String] {
        items.filter { $0.total > limit }.map(\\.title)
    }
}
`;
}

/** About `lines` lines of Swift, with a place to type in the middle. */
export function largeFile(lines: number): string {
  const nameAt = (index: number): string => `${NOUNS[index % NOUNS.length]}${Math.floor(index / NOUNS.length) + 1}`;
  const count = Math.ceil(lines / section('', '').split('\n').length);
  const sections = Array.from({ length: count }, (_, index) => section(nameAt(index), nameAt(Math.max(0, index - 1))));
  const middle = Math.floor(count / 2);
  const scratch = `func report(on store: ${nameAt(middle - 1)}Store) {
    // Try  store.parent?.sorted(by: \\.total).first?.
${'    '}
}
`;
  return sections.toSpliced(middle, 0, scratch).join('\n');
}
