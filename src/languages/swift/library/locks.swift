import Foundation

class NSRecursiveLock: NSObject, NSLocking {
  var name: String? { didSet { _setName(self, name) } }
  override init() {}
  func lock() { _lock(self, true, Double.infinity) }
  func lock(before limit: Date) -> Bool { _lock(self, true, limit._delay) }
  func `try`() -> Bool { _lock(self, true, 0) }
  func unlock() { _unlock(self) }
}

/// A thread here never wakes without a signal.
class NSCondition: NSObject, NSLocking {
  var name: String? { didSet { _setName(self, name) } }
  override init() {}
  func lock() { _lock(self, false, Double.infinity) }
  func unlock() { _unlock(self) }
  func wait() { _awaitSignal(self, Double.infinity) }
  func wait(until limit: Date) -> Bool { _awaitSignal(self, limit._delay) }
  func signal() {
    _point()
    _act("signal", self)
    _wake(self, false)
  }
  func broadcast() {
    _point()
    _act("broadcast", self)
    _wake(self, true)
  }
}

final class NSConditionLock: NSObject, NSLocking {
  private var value: Int
  init(condition: Int = 0) { value = condition }
  var condition: Int {
    _point()
    return value
  }
  func lock() { _lock(self, false, Double.infinity) }
  func lock(whenCondition condition: Int) {
    lock()
    while value != condition { _awaitSignal(self, Double.infinity) }
  }
  func unlock() { _unlock(self) }
  func unlock(withCondition condition: Int) {
    value = condition
    _wake(self, true)
    unlock()
  }
}

@discardableResult func objc_sync_enter(_ object: Any) -> Int32 {
  _lock(object, true, Double.infinity)
  return 0
}

@discardableResult func objc_sync_exit(_ object: Any) -> Int32 {
  _unlock(object)
  return 0
}

import os

final class OSAllocatedUnfairLock<State> {
  private var state: State
  init(initialState: State) { state = initialState }
  init(uncheckedState: State) { state = uncheckedState }
  func withLock<R>(_ body: (inout State) throws -> R) rethrows -> R {
    _lock(self, false, Double.infinity)
    defer { _unlock(self) }
    return try body(&state)
  }
  func withLockUnchecked<R>(_ body: (inout State) throws -> R) rethrows -> R { try withLock(body) }
  func withLockIfAvailable<R>(_ body: (inout State) throws -> R) rethrows -> R? {
    guard _lock(self, false, 0) else { return nil }
    defer { _unlock(self) }
    return try body(&state)
  }
}

extension OSAllocatedUnfairLock where State == Void {
  convenience init() { self.init(initialState: ()) }
  func lock() { _lock(self, false, Double.infinity) }
  func lockIfAvailable() -> Bool { _lock(self, false, 0) }
  func unlock() { _unlock(self) }
  func withLock<R>(_ body: () throws -> R) rethrows -> R {
    lock()
    defer { unlock() }
    return try body()
  }
}

import Synchronization

final class Mutex<Value> {
  private var value: Value
  init(_ initialValue: Value) { value = initialValue }
  func withLock<R>(_ body: (inout Value) throws -> R) rethrows -> R {
    _lock(self, false, Double.infinity)
    defer { _unlock(self) }
    return try body(&value)
  }
  func withLockIfAvailable<R>(_ body: (inout Value) throws -> R) rethrows -> R? {
    guard _lock(self, false, 0) else { return nil }
    defer { _unlock(self) }
    return try body(&value)
  }
}

enum AtomicUpdateOrdering { case relaxed, acquiring, releasing, acquiringAndReleasing, sequentiallyConsistent }
typealias AtomicLoadOrdering = AtomicUpdateOrdering
typealias AtomicStoreOrdering = AtomicUpdateOrdering

/// Every thread sees a store at once. The ordering decides only which other accesses race.
final class Atomic<Value> {
  private var value: Value
  init(_ initialValue: Value) { value = initialValue }
  func load(ordering: AtomicLoadOrdering) -> Value
  func store(_ desired: Value, ordering: AtomicStoreOrdering) {
    _point()
    write(desired, ordering)
  }
  func exchange(_ desired: Value, ordering: AtomicUpdateOrdering) -> Value {
    let old = load(ordering: ordering)
    write(desired, ordering)
    return old
  }

  private func write(_ desired: Value, _ ordering: AtomicStoreOrdering)
}

extension Atomic where Value: Equatable {
  func compareExchange(expected: Value, desired: Value, ordering: AtomicUpdateOrdering) -> (exchanged: Bool, original: Value) {
    let original = load(ordering: ordering)
    if original == expected { write(desired, ordering) }
    return (original == expected, original)
  }
}

extension Atomic where Value: FixedWidthInteger {
  @discardableResult func add(_ operand: Value, ordering: AtomicUpdateOrdering) -> (oldValue: Value, newValue: Value)
  @discardableResult func subtract(_ operand: Value, ordering: AtomicUpdateOrdering) -> (oldValue: Value, newValue: Value)
  @discardableResult func wrappingAdd(_ operand: Value, ordering: AtomicUpdateOrdering) -> (oldValue: Value, newValue: Value)
  @discardableResult func wrappingSubtract(_ operand: Value, ordering: AtomicUpdateOrdering) -> (oldValue: Value, newValue: Value)
  @discardableResult func max(_ operand: Value, ordering: AtomicUpdateOrdering) -> (oldValue: Value, newValue: Value)
  @discardableResult func min(_ operand: Value, ordering: AtomicUpdateOrdering) -> (oldValue: Value, newValue: Value)
}
