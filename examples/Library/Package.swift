// swift-tools-version:6.0
import PackageDescription

let package = Package(
    name: "Library",
    targets: [
        .target(name: "Catalog"),
        .executableTarget(name: "App", dependencies: ["Catalog"]),
    ]
)
