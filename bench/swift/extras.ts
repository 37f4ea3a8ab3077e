import type { Random } from './random.js';

/** Code about the model `name`. `other` is the model of an earlier feature, or the same one. */
type Extra = (name: string, other: string, random: Random) => string;

/** Each feature has some of these. */
export const EXTRAS: readonly Extra[] = [
  (name, _, random) => `extension ${name}Store where Record == ${name} {
    var revenue: Double { records.values.reduce(0) { $0 + $1.total } }

    func totalsByStatus(above minimum: Double = ${random.between(0, 20)}) -> [${name}Status: Double] {
        Dictionary(grouping: records.values, by: \\.status)
            .mapValues { group in group.map(\\.total).reduce(0, +) }
            .filter { $0.value > minimum }
    }
}
`,
  (name, _, random) => `enum ${name}Error: Error, Equatable {
    case missingName
    case tooMany(count: Int, limit: Int)
}

extension ${name} {
    func validated(limit: Int = ${random.between(10, 500)}) throws -> Self {
        guard !name.isEmpty else { throw ${name}Error.missingName }
        if quantity > limit {
            throw ${name}Error.tooMany(count: quantity, limit: limit)
        }
        return self
    }

    var problem: String? {
        do {
            _ = try validated()
            return nil
        } catch let ${name}Error.tooMany(count, limit) {
            return "\\(count - limit) too many"
        } catch {
            return String(describing: error)
        }
    }
}
`,
  (name) => `actor ${name}Cache<Key: Hashable & Sendable, Value: Sendable> {
    private var values: [Key: Value] = [:]
    private(set) var misses = 0

    func value(for key: Key, load: @Sendable (Key) async throws -> Value) async rethrows -> Value {
        if let known = values[key] { return known }
        misses += 1
        let loaded = try await load(key)
        values[key] = loaded
        return loaded
    }
}
`,
  (name) => `protocol ${name}Formatter {
    associatedtype Output
    func format(_ value: ${name}) -> Output
}

extension ${name}Formatter where Output: StringProtocol {
    func table(of values: [${name}], separator: String = "\\n") -> String {
        values.enumerated().map { index, value in "\\(index + 1). \\(format(value))" }.joined(separator: separator)
    }
}

struct Plain${name}Formatter: ${name}Formatter {
    var isUppercased = false

    func format(_ value: ${name}) -> String {
        isUppercased ? value.title.uppercased() : value.title
    }
}
`,
  (name, other, random) => `extension Sequence where Element == ${name} {
    /// Pairs each element with the first counterpart of the same name.
    func paired(with counterparts: [${other}]) -> [(own: ${name}, other: ${other})] {
        let byName = Dictionary(counterparts.map { ($0.name, $0) }, uniquingKeysWith: { first, _ in first })
        return compactMap { element in
            guard let other = byName[element.name], other.total < ${random.between(100, 999)} else { return nil }
            return (element, other)
        }
    }
}
`,
  (name, other) => `extension ${name}: Comparable, CustomStringConvertible {
    init(converting source: ${other}) {
        self.init(id: source.id, name: source.name, quantity: max(1, source.quantity))
    }

    var description: String { "\\(title): \\(total)" }

    static func == (left: Self, right: Self) -> Bool { left.id == right.id }
    static func < (left: Self, right: Self) -> Bool { (left.name, left.id) < (right.name, right.id) }
}
`,
  (name, _, random) => `indirect enum ${name}Query {
    case named(String)
    case cheaper(than: Double)
    case not(${name}Query)
    case all([${name}Query])

    func matches(_ value: ${name}) -> Bool {
        switch self {
        case .named(let text): return value.name.lowercased().hasPrefix(text)
        case .cheaper(let limit) where limit > ${random.between(0, 5)}: return value.price < limit
        case .cheaper: return false
        case .not(let query): return !query.matches(value)
        case .all(let queries): return queries.allSatisfy { $0.matches(value) }
        }
    }
}
`,
  (name) => `final class ${name}Feed {
    typealias Observer = (Result<[${name}], any Error>) -> Void
    private var observers: [Observer] = []
    private(set) var latest: [${name}] = [] {
        didSet { observers.forEach { $0(.success(latest)) } }
    }

    func observe<Value>(_ path: KeyPath<${name}, Value>, onChange: @escaping ([Value]) -> Void) {
        observers.append { [weak self] result in
            guard self != nil, case .success(let values) = result else { return }
            onChange(values.map { $0[keyPath: path] })
        }
    }
}
`,
  (
    name,
    _,
    random,
  ) => `func paginate${name}s<Items: Collection>(_ items: Items, size: Int = ${random.between(10, 99)}) -> [[${name}]]
where Items.Element == ${name} {
    var pages: [[${name}]] = []
    var rest = items[...]
    while !rest.isEmpty {
        pages.append(Array(rest.prefix(size)))
        rest = rest.dropFirst(size)
    }
    return pages
}
`,
];
