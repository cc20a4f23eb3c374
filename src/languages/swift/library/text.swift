import Swift

@_native struct Character: Hashable, Comparable, ExpressibleByExtendedGraphemeClusterLiteral, _Printed {
  init(_ text: String)
  init(_ scalar: Unicode.Scalar) { self.init(scalar.description) }
  private func _is(_ pattern: String) -> Bool { String(self)._matches("^(?:\(pattern))") }
  var isLetter: Bool { _is(#"\p{Alphabetic}"#) }
  var isNumber: Bool { _is(#"\p{N}"#) }
  var isUppercase: Bool { _is(#"\p{Uppercase}"#) }
  var isLowercase: Bool { _is(#"\p{Lowercase}"#) }
  var isWhitespace: Bool { _is(#"\p{White_Space}"#) }
  var isNewline: Bool { _is(#"[\n-\r\x85\u2028\u2029]"#) }
  var isPunctuation: Bool { _is(#"\p{P}"#) }
  var isSymbol: Bool { _is(#"\p{S}"#) }
  var isHexDigit: Bool { hexDigitValue != nil }
  var isWholeNumber: Bool { wholeNumberValue != nil }
  var isASCII: Bool { asciiValue != nil }
  var asciiValue: UInt8? { _is(#"[\0-\x7f]+$"#) ? String(self).utf8.last : nil }
  var hexDigitValue: Int? { Int(String(self), radix: 16) }
  var wholeNumberValue: Int? { isNumber ? Int(String(self)) ?? _refuse("The value of the digit \(self) is not supported.") : nil }
  var unicodeScalars: _Units<Unicode.Scalar> { String(self).unicodeScalars }
  var utf8: _Units<UInt8> { String(self).utf8 }
  func uppercased() -> String { String(self).uppercased() }
  func lowercased() -> String { String(self).lowercased() }
}
typealias UnicodeScalar = Unicode.Scalar
enum Unicode {
  struct Scalar: Hashable, Comparable, ExpressibleByExtendedGraphemeClusterLiteral, CustomStringConvertible, CustomDebugStringConvertible {
    let value: UInt32
    init(_ value: UInt8) { self.value = UInt32(value) }
    init?(_ value: Int) {
      guard (0..<0xD800).contains(value) || (0xE000...0x10FFFF).contains(value) else { return nil }
      self.value = UInt32(value)
    }
    init?(_ value: UInt32) { self.init(Int(value)) }
    init(unicodeScalarLiteral text: String) { value = UInt32(text._units(32)[0]) }
    var isASCII: Bool { value < 128 }
    var description: String { get }
    var debugDescription: String { isASCII ? String(reflecting: description) : String(format: value > 0xFFFF ? #""\u{%08X}""# : #""\u{%04X}""#, value) }
    static func < (a: Scalar, b: Scalar) -> Bool { a.value < b.value }
  }
}
/// A string's UTF-8, UTF-16 or scalars.
struct _Units<Element>: RandomAccessCollection, CustomStringConvertible {
  let description: String
  fileprivate let units: [Element]
  var startIndex: Int { 0 }
  var endIndex: Int { units.count }
  subscript(position: Int) -> Element { units[position] }
}

protocol StringProtocol: BidirectionalCollection, Hashable, Comparable, ExpressibleByStringInterpolation where Element == Character, Index == String.Index {
  var _text: String { get }
}
@_disfavoredOverload func == <A: StringProtocol, B: StringProtocol>(a: A, b: B) -> Bool { a._text == b._text }
@_disfavoredOverload func != <A: StringProtocol, B: StringProtocol>(a: A, b: B) -> Bool { a._text != b._text }
func + <A: StringProtocol, B: StringProtocol>(a: A, b: B) -> String { a._text + b._text }
extension StringProtocol {
  var utf8: _Units<UInt8> { _Units(description: _text, units: _text._units(8).map { UInt8($0) }) }
  var utf16: _Units<UInt16> { _Units(description: _text, units: _text._units(16).map { UInt16($0) }) }
  var unicodeScalars: _Units<Unicode.Scalar> { _Units(description: _text, units: _text._units(32).map { Unicode.Scalar($0)! }) }
  func uppercased() -> String { _text._cased(true) }
  func lowercased() -> String { _text._cased(false) }
  func hasPrefix<S: StringProtocol>(_ other: S) -> Bool { starts(with: other) }
  func hasSuffix<S: StringProtocol>(_ other: S) -> Bool { Array(self).suffix(other.count).elementsEqual(other) }
  func contains<S: StringProtocol>(_ other: S) -> Bool { range(of: other) != nil }
  func filter(_ isIncluded: (Character) throws -> Bool) rethrows -> String { String(try Array(self).filter(isIncluded)) }
  func ranges<S: StringProtocol>(of other: S) -> [Range<String.Index>] { _ranges(other._text, []) }
  func firstRange<S: StringProtocol>(of other: S) -> Range<String.Index>? { range(of: other) }
  func replacing(_ other: String, with replacement: String) -> String { replacingOccurrences(of: other, with: replacement) }
  @_disfavoredOverload func split(separator: String, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true) -> [SubSequence] {
    if separator.isEmpty { _refuse("Splitting at an empty separator is not supported.") }
    var (result, start): ([SubSequence], String.Index) = ([], startIndex)
    for range in ranges(of: separator) where result.count < maxSplits {
      if start != range.lowerBound || !omittingEmptySubsequences { result.append(_slice(start, range.lowerBound)) }
      start = range.upperBound
    }
    if start != endIndex || !omittingEmptySubsequences { result.append(_slice(start, endIndex)) }
    return result
  }
}
extension Sequence where Element: StringProtocol {
  func joined(separator: String = "") -> String { _join(map { $0._text }, separator) }
}
func _join(_ texts: [String], _ separator: String) -> String

@_native struct String: StringProtocol, RangeReplaceableCollection, LosslessStringConvertible, _Printed {
  typealias Element = Character
  typealias StringInterpolation = DefaultStringInterpolation
  struct Index: Comparable, Hashable {
    let _offset: Int
    static func < (a: Index, b: Index) -> Bool { a._offset < b._offset }
    func utf16Offset(in text: String) -> Int { _offset }
  }
  init() { self = "" }
  init(_ text: String) { self = text }
  init(_ character: Character) { self = "\(character)" }
  init(_ scalar: Unicode.Scalar) { self = scalar.description }
  init<T: LosslessStringConvertible>(_ value: T) { self = "\(value)" }
  init<S: Sequence>(_ characters: S) where S.Element == Character { self = _join(characters.map { "\($0)" }, "") }
  init<T: BinaryInteger>(_ value: T, radix: Int, uppercase: Bool = false)
  init<T>(describing value: T) { self = "\(value)" }
  init<T>(reflecting value: T)
  init(repeating text: String, count: Int)
  init(repeating character: Character, count: Int) { self.init(repeating: String(character), count: count) }
  var _text: String { self }
  var debugDescription: String { String(reflecting: self) }
  var count: Int { get }
  var isEmpty: Bool { self == "" }
  var startIndex: Index { Index(_offset: 0) }
  var endIndex: Index { Index(_offset: _length) }
  private var _length: Int { get }
  subscript(position: Index) -> Character { get }
  func index(after i: Index) -> Index { Index(_offset: _step(i._offset, 1)) }
  func index(before i: Index) -> Index { Index(_offset: _step(i._offset, -1)) }
  func index(_ i: Index, offsetBy distance: Int) -> Index { Index(_offset: _step(i._offset, distance)) }
  private func _step(_ offset: Int, _ distance: Int) -> Int
  func _between(_ start: Index, _ end: Index) -> String
  func _units(_ bits: Int) -> [Int]
  func _cased(_ isUpper: Bool) -> String
  func _matches(_ pattern: String) -> Bool
  func _find(_ text: String, _ ignoresCase: Bool, _ isPattern: Bool) -> [(Int, Int)]
  mutating func _replace(_ start: Index, _ end: Index, _ elements: [Character]) { self = _between(startIndex, start) + String(elements) + _between(end, endIndex) }
  mutating func append(_ other: String) { self += other }
  mutating func append(_ character: Character) { self += String(character) }
  mutating func write(_ other: String) { self += other }
}
struct DefaultStringInterpolation {
  private(set) var description = ""
  mutating func appendLiteral(_ text: String) { description += text }
  mutating func appendInterpolation<T>(_ value: T) { description += "\(value)" }
}
typealias Substring = Slice<String>
extension Slice: StringProtocol where Base == String {
  init(stringLiteral text: String) { self = text[text.startIndex...] }
  var _text: String { base._between(startIndex, endIndex) }
  static func < (a: Slice, b: Slice) -> Bool { a._text < b._text }
}

import Foundation

enum ComparisonResult: Int {
  case orderedAscending = -1, orderedSame, orderedDescending
}
struct CharacterSet {
  fileprivate let test: (String) -> Bool
  private init(_test: @escaping (String) -> Bool) { test = _test }
  private init(_pattern: String) { test = { $0._matches(_pattern) } }
  init(charactersIn text: String) { test = { text._units(32).contains($0._units(32)[0]) } }
  static var whitespaces: CharacterSet { CharacterSet(_pattern: #"[\p{Zs}\t]"#) }
  static var newlines: CharacterSet { CharacterSet(_pattern: #"[\n-\r\x85\u2028\u2029]"#) }
  static var whitespacesAndNewlines: CharacterSet { whitespaces.union(newlines) }
  static var letters: CharacterSet { CharacterSet(_pattern: #"[\p{L}\p{M}]"#) }
  static var uppercaseLetters: CharacterSet { CharacterSet(_pattern: #"[\p{Lu}\p{Lt}]"#) }
  static var lowercaseLetters: CharacterSet { CharacterSet(_pattern: #"\p{Ll}"#) }
  static var decimalDigits: CharacterSet { CharacterSet(_pattern: #"\p{Nd}"#) }
  static var alphanumerics: CharacterSet { CharacterSet(_pattern: #"[\p{L}\p{M}\p{N}]"#) }
  static var punctuationCharacters: CharacterSet { CharacterSet(_pattern: #"\p{P}"#) }
  var inverted: CharacterSet { CharacterSet(_test: { !test($0) }) }
  func union(_ other: CharacterSet) -> CharacterSet { CharacterSet(_test: { test($0) || other.test($0) }) }
  func contains(_ scalar: Unicode.Scalar) -> Bool { test(scalar.description) }
}
extension String {
  struct CompareOptions: OptionSet {
    let rawValue: Int
    static var caseInsensitive: CompareOptions { CompareOptions(rawValue: 1) }
    static var backwards: CompareOptions { CompareOptions(rawValue: 4) }
    static var regularExpression: CompareOptions { CompareOptions(rawValue: 1024) }
  }
  init(format: String, _ arguments: Any...) { self.init(format: format, arguments: arguments) }
  init(format: String, arguments: [Any])
}
extension StringProtocol {
  fileprivate func _ranges(_ other: String, _ options: String.CompareOptions) -> [Range<String.Index>] {
    let start = startIndex._offset
    return _text._find(other, options.contains(.caseInsensitive), options.contains(.regularExpression))
      .map { String.Index(_offset: start + $0)..<String.Index(_offset: start + $1) }
  }
  func range<S: StringProtocol>(of other: S, options: String.CompareOptions = []) -> Range<String.Index>? {
    let all = _ranges(other._text, options)
    return options.contains(.backwards) ? all.last : all.first
  }
  private func _pieces(_ other: String, _ options: String.CompareOptions) -> [String] {
    let (text, ranges) = (_text, _text._ranges(other, options))
    return zip([text.startIndex] + ranges.map { $0.upperBound }, ranges.map { $0.lowerBound } + [text.endIndex]).map { text._between($0, $1) }
  }
  func components<S: StringProtocol>(separatedBy separator: S) -> [String] { _pieces(separator._text, []) }
  func components(separatedBy set: CharacterSet) -> [String] {
    unicodeScalars.split(omittingEmptySubsequences: false, whereSeparator: set.contains).map { $0.map { $0.description }.joined() }
  }
  func replacingOccurrences<S: StringProtocol, T: StringProtocol>(of other: S, with replacement: T, options: String.CompareOptions = []) -> String {
    if options.contains(.regularExpression) && replacement._text._matches(#"[$\\]"#) { _refuse("A template in a replacement is not supported.") }
    return _join(_pieces(other._text, options), replacement._text)
  }
  func trimmingCharacters(in set: CharacterSet) -> String {
    let scalars = Array(unicodeScalars).drop(while: set.contains)
    return scalars.dropLast(scalars.reversed().prefix(while: set.contains).count).map { $0.description }.joined()
  }
  func rangeOfCharacter(from set: CharacterSet) -> Range<String.Index>? {
    firstIndex { $0.unicodeScalars.contains(where: set.contains) }.map { $0..<index(after: $0) }
  }
  var capitalized: String {
    var isInWord = false
    return map { character -> String in
      defer { isInWord = character.isUppercase || character.isLowercase || (isInWord && "'’".contains(character)) }
      return isInWord ? character.lowercased() : character.uppercased()
    }.joined()
  }
  func appending<S: StringProtocol>(_ other: S) -> String { _text + other._text }
  func padding(toLength length: Int, withPad pad: String, startingAt start: Int) -> String {
    (_text + String(repeating: pad, count: length + start).dropFirst(start)._text)._between(String.Index(_offset: 0), String.Index(_offset: length))
  }
  func localizedCaseInsensitiveContains<S: StringProtocol>(_ other: S) -> Bool { range(of: other, options: .caseInsensitive) != nil }
  func compare(_ other: String) -> ComparisonResult { _text < other ? .orderedAscending : _text == other ? .orderedSame : .orderedDescending }
  func caseInsensitiveCompare(_ other: String) -> ComparisonResult { lowercased().compare(other.lowercased()) }
}
