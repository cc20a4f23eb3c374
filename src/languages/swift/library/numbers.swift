import Swift

protocol AdditiveArithmetic: Equatable {
  static var zero: Self { get }
}
func += <T: AdditiveArithmetic>(a: inout T, b: T) { a = a + b }
func -= <T: AdditiveArithmetic>(a: inout T, b: T) { a = a - b }
protocol Numeric: AdditiveArithmetic, ExpressibleByIntegerLiteral {}
extension Numeric {
  static var zero: Self { 0 }
}
protocol SignedNumeric: Numeric {}
extension SignedNumeric {
  mutating func negate() { self = -self }
}
func abs<T: SignedNumeric & Comparable>(_ x: T) -> T { x <= 0 ? 0 - x : x }
protocol Strideable: Comparable {
  associatedtype Stride: SignedNumeric & Comparable
  func advanced(by n: Stride) -> Self
  func distance(to other: Self) -> Stride
}

protocol BinaryInteger: Numeric, Hashable, Strideable, _Printed where Stride == Int {}
extension BinaryInteger {
  init() { self = 0 }
  init<T: BinaryInteger>(_ source: T)
  init<T: BinaryFloatingPoint>(_ source: T)
  init?<T: Numeric>(exactly source: T)
  init<T: BinaryInteger>(clamping source: T)
  init<T: BinaryInteger>(truncatingIfNeeded source: T)
  func advanced(by n: Int) -> Self { n < 0 ? self - Self(-n) : self + Self(n) }
  func distance(to other: Self) -> Int { Int(other) - Int(self) }
  func isMultiple(of other: Self) -> Bool { other == 0 ? self == 0 : self % other == 0 }
  func signum() -> Self { self < 0 ? 0 - 1 : self == 0 ? 0 : 1 }
  func quotientAndRemainder(dividingBy other: Self) -> (quotient: Self, remainder: Self) { (self / other, self % other) }
  var magnitude: UInt { get }
}
prefix func ~ <T: BinaryInteger>(x: T) -> T { x ^ T(truncatingIfNeeded: -1) }
protocol FixedWidthInteger: BinaryInteger, LosslessStringConvertible {}
extension FixedWidthInteger {
  static var max: Self { get }
  static var min: Self { get }
  static var bitWidth: Int { get }
  init<T: FixedWidthInteger>(bitPattern source: T) { self.init(truncatingIfNeeded: source) }
  init?(_ text: String) { self.init(text, radix: 10) }
  init?<S: StringProtocol>(_ text: S, radix: Int = 10) {
    guard let value = Self._parse(text._text, radix) else { return nil }
    self = value
  }
  private static func _parse(_ text: String, _ radix: Int) -> Self?
  private func _reporting(_ operator: String, _ other: Self) -> (partialValue: Self, overflow: Bool)
  func addingReportingOverflow(_ other: Self) -> (partialValue: Self, overflow: Bool) { _reporting("+", other) }
  func subtractingReportingOverflow(_ other: Self) -> (partialValue: Self, overflow: Bool) { _reporting("-", other) }
  func multipliedReportingOverflow(by other: Self) -> (partialValue: Self, overflow: Bool) { _reporting("*", other) }
  var nonzeroBitCount: Int { get }
  static func random(in range: Range<Self>) -> Self {
    if range.isEmpty { fatalError("Can't get random value with an empty range") }
    return random(in: range.lowerBound...(range.upperBound - 1))
  }
  static func random(in range: ClosedRange<Self>) -> Self {
    let (low, high) = (Double(range.lowerBound), Double(range.upperBound))
    return Self(exactly: (low + _random() * (high - low + 1)).rounded(.down)) ?? range.upperBound
  }
}
func _random() -> Double
protocol SignedInteger: BinaryInteger, SignedNumeric {}
protocol UnsignedInteger: BinaryInteger {}
@_native struct Int: FixedWidthInteger, SignedInteger { typealias Stride = Int }
@_native struct Int8: FixedWidthInteger, SignedInteger { typealias Stride = Int }
@_native struct Int16: FixedWidthInteger, SignedInteger { typealias Stride = Int }
@_native struct Int32: FixedWidthInteger, SignedInteger { typealias Stride = Int }
@_native struct Int64: FixedWidthInteger, SignedInteger { typealias Stride = Int }
@_native struct UInt: FixedWidthInteger, UnsignedInteger { typealias Stride = Int }
@_native struct UInt8: FixedWidthInteger, UnsignedInteger { typealias Stride = Int }
@_native struct UInt16: FixedWidthInteger, UnsignedInteger { typealias Stride = Int }
@_native struct UInt32: FixedWidthInteger, UnsignedInteger { typealias Stride = Int }
@_native struct UInt64: FixedWidthInteger, UnsignedInteger { typealias Stride = Int }

enum FloatingPointRoundingRule {
  case toNearestOrAwayFromZero, toNearestOrEven, up, down, towardZero, awayFromZero
}
protocol FloatingPoint: SignedNumeric, Hashable, Strideable, ExpressibleByFloatLiteral, _Printed where Stride == Self {}
protocol BinaryFloatingPoint: FloatingPoint, LosslessStringConvertible {}
func _math<T: FloatingPoint>(_ name: String, _ x: T, _ y: T = 0) -> T
extension FloatingPoint {
  init() { self = 0 }
  init<T: Numeric>(_ source: T)
  init?(_ text: String)
  init?(_ text: Substring) { self.init(text._text) }
  static var pi: Self { Self(3.141592653589793) }
  static var infinity: Self { 1 / 0 }
  static var nan: Self { 0 / 0 }
  var isNaN: Bool { self != self }
  var isInfinite: Bool { magnitude == .infinity }
  var isFinite: Bool { magnitude < .infinity }
  var isZero: Bool { self == 0 }
  var magnitude: Self { _math("abs", self) }
  func advanced(by n: Self) -> Self { self + n }
  func distance(to other: Self) -> Self { other - self }
  func squareRoot() -> Self { _math("sqrt", self) }
  func truncatingRemainder(dividingBy other: Self) -> Self { _math("fmod", self, other) }
  func rounded(_ rule: FloatingPointRoundingRule = .toNearestOrAwayFromZero) -> Self { _math("\(rule)", self) }
  mutating func round(_ rule: FloatingPointRoundingRule = .toNearestOrAwayFromZero) { self = rounded(rule) }
  static func random(in range: Range<Self>) -> Self { random(in: range.lowerBound...range.upperBound) }
  static func random(in range: ClosedRange<Self>) -> Self { range.lowerBound + Self(_random()) * (range.upperBound - range.lowerBound) }
}
@_native struct Double: BinaryFloatingPoint {
  static var infinity: Double { 1 / 0 }
  typealias Stride = Double
  static var greatestFiniteMagnitude: Double { 1.7976931348623157e308 }
  static var ulpOfOne: Double { 2.220446049250313e-16 }
}
@_native struct Float: BinaryFloatingPoint {
  typealias Stride = Float
  static var pi: Float { 3.1415925 }
  static var greatestFiniteMagnitude: Float { 3.4028235e38 }
}

import Foundation

typealias TimeInterval = Double
typealias CGFloat = Double
func sqrt<T: FloatingPoint>(_ x: T) -> T { x.squareRoot() }
func floor<T: FloatingPoint>(_ x: T) -> T { x.rounded(.down) }
func ceil<T: FloatingPoint>(_ x: T) -> T { x.rounded(.up) }
func round<T: FloatingPoint>(_ x: T) -> T { x.rounded() }
func trunc<T: FloatingPoint>(_ x: T) -> T { x.rounded(.towardZero) }
func fabs<T: FloatingPoint>(_ x: T) -> T { x.magnitude }
func fmod<T: FloatingPoint>(_ x: T, _ y: T) -> T { _math("fmod", x, y) }
func pow<T: FloatingPoint>(_ x: T, _ y: T) -> T { _math("pow", x, y) }
func hypot<T: FloatingPoint>(_ x: T, _ y: T) -> T { _math("hypot", x, y) }
func atan2<T: FloatingPoint>(_ y: T, _ x: T) -> T { _math("atan2", y, x) }
func exp<T: FloatingPoint>(_ x: T) -> T { _math("exp", x) }
func log<T: FloatingPoint>(_ x: T) -> T { _math("log", x) }
func log2<T: FloatingPoint>(_ x: T) -> T { _math("log2", x) }
func log10<T: FloatingPoint>(_ x: T) -> T { _math("log10", x) }
func sin<T: FloatingPoint>(_ x: T) -> T { _math("sin", x) }
func cos<T: FloatingPoint>(_ x: T) -> T { _math("cos", x) }
func tan<T: FloatingPoint>(_ x: T) -> T { _math("tan", x) }
