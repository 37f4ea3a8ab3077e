import type { Random } from './random.js';

const words = (text: string): string[] => text.split(/\s+/);

const AREAS = words(`Billing Cargo Catalog Clinic Course Depot Event Farm Fleet Forum Garden Harbor Hotel Kitchen League
  Market Media Museum Payroll Rental Retail Studio Survey Transit Travel Vendor Voyage Weather Workshop`);
const THINGS = words(`Account Asset Badge Booking Budget Claim Contact Contract Coupon Device Draft Invoice Lease Lesson
  Message Note Offer Order Parcel Payment Permit Profile Quote Receipt Report Review Route Sample Session Ticket Voucher`);
const STATES = words('pending paused expired flagged queued rejected shared locked overdue hidden');
const FIELDS = [
  'tags: [String] = []',
  'note: String? = nil',
  'isPinned = false',
  'priority = 0',
  'ratings: [Int] = []',
  'attributes: [String: String] = [:]',
  'owners: Set<String> = []',
  'window: ClosedRange<Int> = 0...23',
  'location: (latitude: Double, longitude: Double)? = nil',
];

/** Lines that the generator takes out again, noting where they were. */
export const MARKS = { body: '<body>', member: '<member>', damage: '<damage>' } as const;
/** The one signature that benchmarks edit. It ends before the closing parenthesis. */
export const EDITED_SIGNATURE = /^ {4}mutating func update\(id: Int, to status: \w+/;

/** The name of the nth feature's model, which its other types start with. No two are the same. */
export function featureName(index: number): string {
  // The lists' lengths have no common factor, so that each pair comes up once in a round.
  const round = Math.floor(index / (AREAS.length * THINGS.length));
  return `${AREAS[index % AREAS.length]}${THINGS[index % THINGS.length]}${round ? round + 1 : ''}`;
}

/** What every feature of the generated program has: a model, its protocol, a generic store and a controller. */
export function featureCore(name: string, random: Random): string {
  const states = random.some(STATES, random.between(1, 4));
  const fields = random.some(FIELDS, random.between(1, 5));
  return `// MARK: - ${name}

enum ${name}Status: String, CaseIterable, Codable {
    case active, archived
${states.map((state) => `    case ${state}`).join('\n')}

    var isVisible: Bool {
        switch self {
        case .active: return true
        case .archived, ${states.map((state) => `.${state}`).join(', ')}: return false
        }
    }
}

/// What a store needs of the values that it keeps.
protocol ${name}Record: Identifiable where ID == Int {
    var name: String { get }
    var status: ${name}Status { get set }
}

extension ${name}Record {
    var title: String { name.isEmpty ? "Untitled" : "\\(name) (\\(status.rawValue))" }
}

struct ${name}: ${name}Record {
    let id: Int
    var name: String
    var status: ${name}Status = .active
    var quantity = ${random.between(1, 9)}
    var price: Double = ${random.between(1, 99)}.5
${fields.map((field) => `    var ${field}`).join('\n')}

    var total: Double { Double(quantity) * price }
}

struct ${name}Store<Record: ${name}Record> {
    private(set) var records: [Int: Record] = [:]

    subscript(id: Int) -> Record? { records[id] }

    mutating func insert(contentsOf added: some Sequence<Record>) {
        for record in added where records[record.id] == nil {
            records[record.id] = record
        }
    }

    mutating func update(id: Int, to status: ${name}Status) {
        records[id]?.status = status
    }

    /// The records that pass a test, oldest first.
    func matching(_ isWanted: (Record) throws -> Bool) rethrows -> [Record] {
        try records.values.filter(isWanted).sorted { $0.id < $1.id }
    }
}

class ${name}Presenter {
    var history: [String] = []

    func reset(keepingCapacity: Bool = false) {
${MARKS.damage}
        history.removeAll(keepingCapacity: keepingCapacity)
    }
}

final class ${name}Controller: ${name}Presenter {
    private var store = ${name}Store<${name}>()
${MARKS.member}
    func summarize(limit: Int = ${random.between(5, 50)}) -> [String] {
        let entries = store.matching { $0.status.isVisible && $0.quantity > ${random.between(0, 3)} }
        guard let first = entries.first else { return [] }
        let titles = entries.prefix(limit).map(\\.title)
${MARKS.body}
        history.append(first.name)
        return titles
    }
}
`;
}
