public enum Genre {
    case fiction, history, science
}

public struct Author {
    public var name: String
    public var born: Int?

    /// The first letter of each part of the name.
    public func initials(separator: String = ".") -> String {
        name.split(separator: " ").compactMap { $0.first }.map { "\($0)\(separator)" }.joined()
    }
}

public struct Book {
    public var title: String
    public var author: Author
    public var genre: Genre
}

public struct Shelf<Item> {
    public private(set) var items: [Item] = []

    public init() {}

    /// The items that pass a test, in the order in which they stand.
    public func search(where isWanted: (Item) -> Bool) -> [Item] {
        items.filter(isWanted)
    }
}
