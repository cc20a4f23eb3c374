func make<T>(_ value: T) -> T {
  print("made", value)
  return value
}
final class Store {
  lazy var items = make([7])
  lazy var total = make(2)
  lazy var count = make(3)
  func reset() -> Int {
    count = 10
    return 1
  }
}
let store = Store()
store.items.append(store.items.count)
store.total += store.total
store.count += store.reset()
print(store.items, store.total, store.count)
