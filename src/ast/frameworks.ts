/** Common frameworks that re-export Foundation, or the geometry that it has on Linux. */
const BRING_FOUNDATION: ReadonlySet<string> = new Set(
  `AppKit ARKit AVFoundation AVKit CloudKit Cocoa Contacts CoreBluetooth CoreData CoreGraphics CoreImage CoreLocation
  CoreML EventKit GameKit HealthKit MapKit Metal MetalKit Photos PhotosUI QuartzCore SafariServices SceneKit SpriteKit
  StoreKit SwiftData SwiftUI UIKit UserNotifications Vision WatchKit WebKit WidgetKit XCTest`.split(/\s+/),
);

/** The module that an import is known to bring, though its own index is missing. */
export function knownReexportOf(name: string): string | undefined {
  return BRING_FOUNDATION.has(name) ? 'Foundation' : undefined;
}
