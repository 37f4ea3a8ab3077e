import Catalog

let shelf = Shelf<Book>()
let authors = shelf.search { $0.genre == .science }.map(\.author)
print(authors.map { $0.name })
