struct Planet {
    enum Kind { case rocky, gasGiant, iceGiant }

    let name: String
    let kind: Kind
    /// The mean distance from the Sun, in astronomical units.
    let distance: Double
    /// The natural satellites, the largest first.
    var moons: [String] = []

    /// How many days a probe takes to get here.
    func travelTime(from origin: Planet, speed: Double = 17) -> Double {
        abs(distance - origin.distance) * 1731 / speed
    }
}

func plan(from home: Planet, to planets: [Planet]) {
    let giants = planets.filter { $0.kind != .rocky }
    let byKind = Dictionary(grouping: planets, by: \.kind)

    // Try  giants.first.   byKind[.   home.travelTime(   planets.map { $0.
    // Add  import Foundation  at the top for Date, URL and the rest.
    
}
