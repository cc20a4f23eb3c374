import Swift

protocol Collection<Element>: Sequence {
  associatedtype Index: Comparable = Int
  associatedtype Iterator = IndexingIterator<Self>
  associatedtype SubSequence: Collection = Slice<Self> where SubSequence.Element == Element, SubSequence.Index == Index
  var startIndex: Index { get }
  var endIndex: Index { get }
  var count: Int { get }
  subscript(position: Index) -> Element { get }
  func index(after i: Index) -> Index
  func index(_ i: Index, offsetBy distance: Int) -> Index
  func _slice(_ start: Index, _ end: Index) -> SubSequence
}
struct IndexingIterator<Elements: Collection>: IteratorProtocol, Sequence {
  typealias Element = Elements.Element
  fileprivate let elements: Elements
  fileprivate var position: Elements.Index
  mutating func next() -> Element? {
    guard position != elements.endIndex else { return nil }
    defer { position = elements.index(after: position) }
    return .some(elements[position])
  }
}
extension Collection {
  func makeIterator() -> IndexingIterator<Self> { IndexingIterator(elements: self, position: startIndex) }
  func _slice(_ start: Index, _ end: Index) -> Slice<Self> { Slice(base: self, startIndex: start, endIndex: end) }
  subscript<R: RangeExpression>(range: R) -> SubSequence where R.Bound == Index {
    let bounds = range.relative(to: self)
    if bounds.lowerBound < startIndex || bounds.upperBound > endIndex { fatalError("Range out of bounds") }
    return _slice(bounds.lowerBound, bounds.upperBound)
  }
  var count: Int { distance(from: startIndex, to: endIndex) }
  var isEmpty: Bool { startIndex == endIndex }
  var first: Element? { isEmpty ? nil : .some(self[startIndex]) }
  var indices: [Index] { Array(sequence(first: startIndex) { index(after: $0) }.prefix(count)) }
  func index(_ i: Index, offsetBy distance: Int) -> Index {
    if distance < 0 { fatalError("Only BidirectionalCollections can be advanced by a negative amount") }
    return (0..<distance).reduce(i) { at, _ in index(after: at) }
  }
  func index(_ i: Index, offsetBy distance: Int, limitedBy limit: Index) -> Index? {
    let room = self.distance(from: i, to: limit)
    return (distance > 0 ? room >= 0 && room < distance : room <= 0 && distance < room) ? nil : index(i, offsetBy: distance)
  }
  func formIndex(after i: inout Index) { i = index(after: i) }
  func distance(from start: Index, to end: Index) -> Int {
    if start > end { return -distance(from: end, to: start) }
    var (i, steps) = (start, 0)
    while i != end { (i, steps) = (index(after: i), steps + 1) }
    return steps
  }
  func firstIndex(where test: (Element) throws -> Bool) rethrows -> Index? {
    var i = startIndex
    while i != endIndex { if try test(self[i]) { return i } else { i = index(after: i) } }
    return nil
  }
  func randomElement() -> Element? { isEmpty ? nil : .some(self[index(startIndex, offsetBy: Int.random(in: 0..<count))]) }
  private func _at(_ offset: Int, _ n: Int, _ complaint: String) -> Index {
    if n < 0 { fatalError(complaint) }
    return index(startIndex, offsetBy: Swift.max(0, Swift.min(offset, count)))
  }
  func prefix(_ n: Int) -> SubSequence { _slice(startIndex, _at(n, n, "Can't take a prefix of negative length from a collection")) }
  func suffix(_ n: Int) -> SubSequence { _slice(_at(count - n, n, "Can't take a suffix of negative length from a collection"), endIndex) }
  func dropFirst(_ n: Int = 1) -> SubSequence { _slice(_at(n, n, "Can't drop a negative number of elements from a collection"), endIndex) }
  func dropLast(_ n: Int = 1) -> SubSequence { _slice(startIndex, _at(count - n, n, "Can't drop a negative number of elements from a collection")) }
  func prefix(while test: (Element) throws -> Bool) rethrows -> SubSequence { _slice(startIndex, try firstIndex { try !test($0) } ?? endIndex) }
  func drop(while test: (Element) throws -> Bool) rethrows -> SubSequence { _slice(try firstIndex { try !test($0) } ?? endIndex, endIndex) }
  func prefix(upTo end: Index) -> SubSequence { self[startIndex..<end] }
  func prefix(through end: Index) -> SubSequence { self[startIndex...end] }
  func suffix(from start: Index) -> SubSequence { self[start..<endIndex] }
  func split(maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true, whereSeparator isSeparator: (Element) throws -> Bool) rethrows -> [SubSequence] {
    var (result, start, i): ([SubSequence], Index, Index) = ([], startIndex, startIndex)
    while i != endIndex && result.count < maxSplits {
      let next = index(after: i)
      if try isSeparator(self[i]) {
        if start != i || !omittingEmptySubsequences { result.append(_slice(start, i)) }
        start = next
      }
      i = next
    }
    if start != endIndex || !omittingEmptySubsequences { result.append(_slice(start, endIndex)) }
    return result
  }
}
extension Collection where Element: Equatable {
  func firstIndex(of element: Element) -> Index? { firstIndex { $0 == element } }
  func split(separator: Element, maxSplits: Int = Int.max, omittingEmptySubsequences: Bool = true) -> [SubSequence] {
    split(maxSplits: maxSplits, omittingEmptySubsequences: omittingEmptySubsequences) { $0 == separator }
  }
}

protocol BidirectionalCollection<Element>: Collection {
  func index(before i: Index) -> Index
}
extension BidirectionalCollection {
  func index(_ i: Index, offsetBy distance: Int) -> Index {
    (0..<abs(distance)).reduce(i) { at, _ in distance < 0 ? index(before: at) : index(after: at) }
  }
  var last: Element? { isEmpty ? nil : .some(self[index(before: endIndex)]) }
  func last(where test: (Element) throws -> Bool) rethrows -> Element? { try lastIndex(where: test).map { self[$0] } }
  func lastIndex(where test: (Element) throws -> Bool) rethrows -> Index? {
    var i = endIndex
    while i != startIndex {
      i = index(before: i)
      if try test(self[i]) { return i }
    }
    return nil
  }
  func reversed() -> ReversedCollection<Element> { ReversedCollection(elements: Array(self)._reversed()) }
}
extension BidirectionalCollection where Element: Equatable {
  func lastIndex(of element: Element) -> Index? { lastIndex { $0 == element } }
}
protocol RandomAccessCollection<Element>: BidirectionalCollection {}
extension RandomAccessCollection where Index == Int {
  var count: Int { endIndex - startIndex }
  var indices: Range<Int> { startIndex..<endIndex }
  func index(after i: Int) -> Int { i + 1 }
  func index(before i: Int) -> Int { i - 1 }
  func index(_ i: Int, offsetBy distance: Int) -> Int { i + distance }
  func distance(from start: Int, to end: Int) -> Int { end - start }
}
struct ReversedCollection<Element>: RandomAccessCollection {
  fileprivate let elements: [Element]
  var startIndex: Int { 0 }
  var endIndex: Int { elements.count }
  subscript(position: Int) -> Element { elements[position] }
}

protocol MutableCollection<Element>: Collection {
  subscript(position: Index) -> Element { get set }
}
extension MutableCollection {
  private mutating func _take(_ elements: [Element]) {
    for (i, element) in zip(indices, elements) { self[i] = element }
  }
  mutating func swapAt(_ i: Index, _ j: Index) { (self[i], self[j]) = (self[j], self[i]) }
  mutating func sort(by isBefore: (Element, Element) throws -> Bool) rethrows { _take(try sorted(by: isBefore)) }
  mutating func reverse() { _take(Array(self)._reversed()) }
  mutating func shuffle() { _take(shuffled()) }
}
extension MutableCollection where Element: Comparable {
  mutating func sort() { _take(sorted()) }
}

protocol RangeReplaceableCollection<Element>: Collection {
  init()
  mutating func _replace(_ start: Index, _ end: Index, _ elements: [Element])
}
extension RangeReplaceableCollection {
  mutating func replaceSubrange<R: RangeExpression, S: Sequence>(_ range: R, with elements: S) where R.Bound == Index, S.Element == Element {
    let bounds = range.relative(to: self)
    _replace(bounds.lowerBound, bounds.upperBound, Array(elements))
  }
  mutating func removeSubrange<R: RangeExpression>(_ range: R) where R.Bound == Index { replaceSubrange(range, with: [Element]()) }
  mutating func append(_ element: Element) { _replace(endIndex, endIndex, [element]) }
  mutating func append<S: Sequence>(contentsOf elements: S) where S.Element == Element { _replace(endIndex, endIndex, Array(elements)) }
  mutating func insert(_ element: Element, at i: Index) { insert(contentsOf: [element], at: i) }
  mutating func insert<S: Sequence>(contentsOf elements: S, at i: Index) where S.Element == Element {
    if i < startIndex || i > endIndex { fatalError(i < startIndex ? "Negative Array index is out of range" : "Array index is out of range") }
    _replace(i, i, Array(elements))
  }
  @discardableResult mutating func remove(at i: Index) -> Element {
    let element = self[i]
    _replace(i, index(after: i), [])
    return element
  }
  @discardableResult mutating func removeFirst() -> Element {
    if isEmpty { fatalError("Can't remove first element from an empty collection") }
    return remove(at: startIndex)
  }
  mutating func removeFirst(_ n: Int) {
    if n > count { fatalError("Can't remove more items from a collection than it has") }
    _replace(startIndex, index(startIndex, offsetBy: n), [])
  }
  @discardableResult mutating func removeLast() -> Element {
    if isEmpty { fatalError("Can't remove last element from an empty collection") }
    return remove(at: index(endIndex, offsetBy: -1))
  }
  mutating func removeLast(_ n: Int) {
    if n > count { fatalError("Can't remove more items from a collection than it contains") }
    _replace(index(endIndex, offsetBy: -n), endIndex, [])
  }
  mutating func popLast() -> Element? { isEmpty ? nil : .some(removeLast()) }
  mutating func removeAll(keepingCapacity: Bool = false) { _replace(startIndex, endIndex, []) }
  mutating func removeAll(where test: (Element) throws -> Bool) rethrows { _replace(startIndex, endIndex, try filter { try !test($0) }) }
  mutating func reserveCapacity(_ n: Int) {}
  static func + <S: Sequence>(a: Self, b: S) -> Self where S.Element == Element {
    var result = a
    result.append(contentsOf: b)
    return result
  }
  static func += <S: Sequence>(a: inout Self, b: S) where S.Element == Element { a.append(contentsOf: b) }
}

@_native struct Array<Element>: RandomAccessCollection, MutableCollection, RangeReplaceableCollection, _Printed {
  typealias Index = Int
  init() { self = [] }
  init<S: Sequence>(_ elements: S) where S.Element == Element
  init(repeating element: Element, count: Int)
  var startIndex: Int { 0 }
  var endIndex: Int { get }
  var count: Int { get }
  var isEmpty: Bool { get }
  subscript(position: Int) -> Element { get set }
  subscript<R: RangeExpression>(range: R) -> ArraySlice<Element> where R.Bound == Int {
    get {
      let bounds = range.relative(to: self)
      if bounds.lowerBound < 0 { fatalError("Negative Array index is out of range") }
      if bounds.upperBound > count { fatalError("Array index is out of range") }
      return _slice(bounds.lowerBound, bounds.upperBound)
    }
    set { replaceSubrange(range, with: newValue) }
  }
  mutating func append(_ element: Element)
  mutating func insert(_ element: Element, at i: Int)
  @discardableResult mutating func remove(at i: Int) -> Element
  mutating func _replace(_ start: Int, _ end: Int, _ elements: [Element])
  func _sorted(_ isBefore: ((Element, Element) throws -> Bool)?) rethrows -> [Element]
  func _reversed() -> [Element]
  static func + (a: Array, b: Array) -> Array {
    var result = a
    result += b
    return result
  }
  static func += (a: inout Array, b: Array) { a._replace(a.count, a.count, b) }
}
extension Array: Equatable where Element: Equatable {}
extension Array: Hashable where Element: Hashable {}
typealias ContiguousArray<Element> = [Element]

typealias ArraySlice<Element> = Slice<[Element]>
/// It shares its base's indices.
struct Slice<Base: Collection>: Collection, CustomStringConvertible, CustomDebugStringConvertible, ExpressibleByArrayLiteral {
  typealias Element = Base.Element
  typealias Index = Base.Index
  var base: Base
  var startIndex: Index
  var endIndex: Index
  subscript(position: Index) -> Element { base[_checked(position)] }
  private func _checked(_ i: Index) -> Index { i < startIndex || i >= endIndex ? fatalError("Index out of bounds") : i }
  func index(after i: Index) -> Index { base.index(after: i) }
  func index(before i: Index) -> Index { base.index(i, offsetBy: -1) }
  func index(_ i: Index, offsetBy distance: Int) -> Index { base.index(i, offsetBy: distance) }
  func _slice(_ start: Index, _ end: Index) -> Slice { Slice(base: base, startIndex: start, endIndex: end) }
  mutating func popFirst() -> Element? { isEmpty ? nil : .some(removeFirst()) }
  @discardableResult mutating func removeFirst() -> Element {
    if isEmpty { fatalError("Can't remove items from an empty collection") }
    defer { startIndex = index(after: startIndex) }
    return base[startIndex]
  }
  mutating func removeFirst(_ n: Int) { self = dropFirst(n) }
  var description: String {
    if base is String { return String(_cast(Array(self)) as [Character]) }
    return base is [Any] ? "\(Array(self))" : _refuse("Printing this slice is not supported. Make an Array of it.")
  }
  var debugDescription: String { base is String ? String(reflecting: description) : "ArraySlice(\(description))" }
}
extension Slice: BidirectionalCollection where Base: BidirectionalCollection {}
extension Slice: RandomAccessCollection where Base: RandomAccessCollection {}
extension Slice: MutableCollection where Base: MutableCollection {
  subscript(position: Index) -> Element {
    get { base[_checked(position)] }
    set { base[_checked(position)] = newValue }
  }
}
extension Slice: RangeReplaceableCollection where Base: RangeReplaceableCollection {
  init() { self.init(_elements: []) }
  private init(_elements elements: [Element]) {
    var base = Base()
    base.append(contentsOf: elements)
    self.init(base: base, startIndex: base.startIndex, endIndex: base.endIndex)
  }
  init(arrayLiteral elements: Element...) { self.init(_elements: elements) }
  init<S: Sequence>(_ elements: S) where S.Element == Element { self.init(_elements: Array(elements)) }
  mutating func _replace(_ start: Index, _ end: Index, _ elements: [Element]) {
    let length = count - distance(from: start, to: end) + elements.count
    base._replace(start, end, elements)
    endIndex = base.index(startIndex, offsetBy: length)
  }
}
extension Slice: Equatable where Base.Element: Equatable {
  static func == (a: Slice, b: Slice) -> Bool { Array(a) == Array(b) }
}
extension Slice: Hashable where Base.Element: Hashable {
  func hash(into hasher: inout Hasher) { hasher.combine(Array(self)) }
}

protocol RangeExpression<Bound> {
  associatedtype Bound: Comparable
  func contains(_ element: Bound) -> Bool
  func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound
}
func ~= <R: RangeExpression>(range: R, value: R.Bound) -> Bool { range.contains(value) }
func ..< <T: Comparable>(low: T, high: T) -> Range<T> {
  if !(low <= high) { fatalError("Range requires lowerBound <= upperBound") }
  return Range(lowerBound: low, upperBound: high)
}
func ... <T: Comparable>(low: T, high: T) -> ClosedRange<T> {
  if !(low <= high) { fatalError("Range requires lowerBound <= upperBound") }
  return ClosedRange(lowerBound: low, upperBound: high)
}
prefix func ..< <T: Comparable>(high: T) -> PartialRangeUpTo<T> { PartialRangeUpTo(upperBound: high) }
prefix func ... <T: Comparable>(high: T) -> PartialRangeThrough<T> { PartialRangeThrough(upperBound: high) }
postfix func ... <T: Comparable>(low: T) -> PartialRangeFrom<T> { PartialRangeFrom(lowerBound: low) }
struct Range<Bound: Comparable>: RangeExpression, Hashable, CustomStringConvertible, CustomDebugStringConvertible {
  let lowerBound: Bound
  let upperBound: Bound
  var isEmpty: Bool { lowerBound == upperBound }
  var description: String { "\(lowerBound)..<\(upperBound)" }
  var debugDescription: String { "Range(\(String(reflecting: lowerBound))..<\(String(reflecting: upperBound)))" }
  func contains(_ element: Bound) -> Bool { lowerBound <= element && element < upperBound }
  func overlaps(_ other: Range) -> Bool { !isEmpty && !other.isEmpty && lowerBound < other.upperBound && other.lowerBound < upperBound }
  func clamped(to limits: Range) -> Range { limits._clamp(lowerBound)..<limits._clamp(upperBound) }
  fileprivate func _clamp(_ value: Bound) -> Bound { Swift.min(Swift.max(value, lowerBound), upperBound) }
  func relative<C: Collection>(to collection: C) -> Range where C.Index == Bound { self }
}
extension Range: RandomAccessCollection where Bound: BinaryInteger {
  typealias Element = Bound
  typealias Index = Bound
  var startIndex: Bound { lowerBound }
  var endIndex: Bound { upperBound }
  var count: Int { lowerBound.distance(to: upperBound) }
  subscript(position: Bound) -> Bound { contains(position) ? position : fatalError("Index out of range") }
  func index(after i: Bound) -> Bound { i + 1 }
  func index(before i: Bound) -> Bound { i - 1 }
  func index(_ i: Bound, offsetBy distance: Int) -> Bound { i.advanced(by: distance) }
  func _slice(_ start: Bound, _ end: Bound) -> Range { start..<end }
}
struct ClosedRange<Bound: Comparable>: RangeExpression, Hashable, CustomStringConvertible, CustomDebugStringConvertible {
  let lowerBound: Bound
  let upperBound: Bound
  var isEmpty: Bool { false }
  var description: String { "\(lowerBound)...\(upperBound)" }
  var debugDescription: String { "ClosedRange(\(String(reflecting: lowerBound))...\(String(reflecting: upperBound)))" }
  func contains(_ element: Bound) -> Bool { lowerBound <= element && element <= upperBound }
  func overlaps(_ other: ClosedRange) -> Bool { lowerBound <= other.upperBound && other.lowerBound <= upperBound }
  func clamped(to limits: ClosedRange) -> ClosedRange {
    let range = (lowerBound..<upperBound).clamped(to: limits.lowerBound..<limits.upperBound)
    return range.lowerBound...range.upperBound
  }
  func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound { lowerBound..<collection.index(after: upperBound) }
}
extension ClosedRange: RandomAccessCollection where Bound: BinaryInteger {
  typealias Element = Bound
  typealias Index = Int
  var startIndex: Int { 0 }
  var endIndex: Int { lowerBound.distance(to: upperBound) + 1 }
  subscript(position: Int) -> Bound { lowerBound.advanced(by: position) }
}
struct PartialRangeUpTo<Bound: Comparable>: RangeExpression {
  let upperBound: Bound
  func contains(_ element: Bound) -> Bool { element < upperBound }
  func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound { collection.startIndex..<upperBound }
}
struct PartialRangeThrough<Bound: Comparable>: RangeExpression {
  let upperBound: Bound
  func contains(_ element: Bound) -> Bool { element <= upperBound }
  func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound { collection.startIndex..<collection.index(after: upperBound) }
}
struct PartialRangeFrom<Bound: Comparable>: RangeExpression {
  let lowerBound: Bound
  func contains(_ element: Bound) -> Bool { lowerBound <= element }
  func relative<C: Collection>(to collection: C) -> Range<Bound> where C.Index == Bound { lowerBound..<collection.endIndex }
}
extension PartialRangeFrom: Sequence where Bound: BinaryInteger {
  typealias Element = Bound
  func makeIterator() -> AnyIterator<Bound> { sequence(first: lowerBound) { $0 + 1 }.makeIterator() }
}
