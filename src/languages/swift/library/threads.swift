import Foundation

enum QualityOfService: Int { case userInteractive = 33, userInitiated = 25, utility = 17, background = 9, `default` = -1 }

class Thread: NSObject {
  var name: String? = ""
  var stackSize = 524288
  let threadDictionary = _ThreadDictionary()
  private var _block: (() -> Void)?
  private var _quality: QualityOfService? = QualityOfService.default
  private var _number = 0
  /// The program's own threads are numbered as they are first described, clear of the pools' threads.
  private static var _lastNumber = 300
  private var _wasStarted = false
  private var _hasEnded = false
  private var _wasCancelled = false
  /// Its `RunLoop`, a type of another part.
  var _runLoop: NSObject?
  /// The operation queue whose operation it is starting.
  var _operationQueue: AnyObject?

  override init() {}
  convenience init(block: @escaping @Sendable () -> Void) {
    self.init()
    _block = block
  }
  convenience init(target: Any, selector: Selector, object argument: Any?) {
    self.init(block: { _send(selector, to: target as AnyObject, with: argument ?? (argument as Any)) })
  }

  static let main: Thread = {
    let thread = Thread()
    thread.name = "main"
    thread._number = 1
    thread._quality = .userInteractive
    thread._wasStarted = true
    return thread
  }()
  static var current: Thread {
    _noteThreadIdentity()
    return _current
  }
  static var _current: Thread {
    if isMainThread { return main }
    if let known = _adoptedThread() { return known }
    let thread = Thread()
    thread._number = _adoptThread(thread, false)
    thread._quality = nil
    thread._wasStarted = true
    return thread
  }
  static var isMainThread: Bool { get }
  static func sleep(forTimeInterval interval: TimeInterval) { _sleepThread(interval) }
  static func sleep(until date: Date) { _sleepThread(date._delay) }
  static func detachNewThread(_ block: @escaping @Sendable () -> Void) { Thread(block: block).start() }

  var isMainThread: Bool { self === Thread.main }
  var isExecuting: Bool { !isFinished && _wasStarted }
  var isFinished: Bool {
    _point()
    if _hasEnded { _acquire(self) }
    return _hasEnded
  }
  var isCancelled: Bool {
    _point()
    return _wasCancelled
  }
  var qualityOfService: QualityOfService {
    get {
      guard let quality = _quality else { _refuse("The qualityOfService of a pool's thread is not supported.") }
      return quality
    }
    set { _quality = newValue }
  }
  override var description: String {
    if _number == 0 {
      Thread._lastNumber += 1
      _number = Thread._lastNumber
    }
    let address = "0x600001" + String(0x700000 + 64 * _number, radix: 16)
    return "<\(isMainThread ? "_NSMainThread" : "NSThread"): \(address)>{number = \(_number), name = \(name == nil || name == "" ? "(null)" : name!)}"
  }

  func main() { _block?() }
  /// Only sets `isCancelled`, which the thread's own code must check.
  func cancel() {
    _point()
    _act("cancel", self)
    _wasCancelled = true
  }
  func start() {
    _point()
    if _wasStarted { _raise("-[NSThread start]: attempt to start the thread again") }
    _wasStarted = true
    _hasEnded = _wasCancelled
    if _hasEnded { return }
    _startThread(name == nil || name == "" ? _nameOf(self) ?? "Thread" : name!) {
      _adoptThread(self, true)
      self.main()
      _point()
      _release(self)
      self._hasEnded = true
      self._runLoop = nil
    }
  }
}

final class _ThreadDictionary {
  private var values: [String: Any] = [:]
  subscript(key: String) -> Any? {
    get { values[key] }
    set { values[key] = newValue }
  }
  func object(forKey key: String) -> Any? { values[key] }
  func removeObject(forKey key: String) { values[key] = nil }
}

@discardableResult func sleep(_ seconds: UInt32) -> UInt32 {
  _sleepThread(Double(seconds))
  return 0
}

typealias useconds_t = UInt32

@discardableResult func usleep(_ microseconds: useconds_t) -> Int32 {
  _sleepThread(Double(microseconds) / 1e6)
  return 0
}

/// Ends the program. No other thread runs on.
func exit(_ status: Int32) -> Never
let EXIT_SUCCESS: Int32 = 0
let EXIT_FAILURE: Int32 = 1

func _raise(_ reason: String) -> Never { _crash("Terminating app due to uncaught exception 'NSInvalidArgumentException', reason: '*** \(reason)'") }
func _sleepThread(_ seconds: Double)
func _startThread(_ name: String, _ block: @escaping () -> Void)
func _adoptedThread() -> Thread?
/// Makes `thread` stand for the running one, and gives its number, if a pool made it.
@discardableResult func _adoptThread(_ thread: Thread, _ isOwn: Bool) -> Int
func _noteThreadIdentity()

/// Any object has a lock, and a set of threads that wait on it. These are false after a timeout.
@discardableResult func _lock(_ object: Any, _ isRecursive: Bool, _ timeout: Double) -> Bool
@discardableResult func _awaitSignal(_ object: AnyObject, _ timeout: Double) -> Bool
@discardableResult func _awaitEnd(_ object: AnyObject, _ timeout: Double) -> Bool
func _unlock(_ object: Any)
func _wake(_ object: AnyObject, _ wakesAll: Bool)

protocol NSLocking {
  func lock()
  func unlock()
}

extension NSLocking {
  func withLock<R>(_ body: () throws -> R) rethrows -> R {
    lock()
    defer { unlock() }
    return try body()
  }
}

class NSLock: NSObject, NSLocking {
  var name: String? { didSet { _setName(self, name) } }
  override init() {}
  func lock() { _lock(self, false, Double.infinity) }
  func lock(before limit: Date) -> Bool { _lock(self, false, limit._delay) }
  func `try`() -> Bool { _lock(self, false, 0) }
  func unlock() { _unlock(self) }
}
