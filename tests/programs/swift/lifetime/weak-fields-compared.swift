final class Model: Hashable {
  let id: Int
  init(_ id: Int) { self.id = id }
  static func == (a: Model, b: Model) -> Bool { a.id == b.id }
  func hash(into hasher: inout Hasher) { hasher.combine(id) }
}
struct Link: Hashable { weak var model: Model? }
struct Owned: Hashable { unowned let model: Model }

var one: Model? = Model(1)
let twin = Model(1), two = Model(2)
let first = Link(model: one)
print(first == Link(model: twin), first == Link(model: two), first == Link())
print(Set([first, Link(model: twin), Link(model: two), Link()]).count)
print(Owned(model: twin) == Owned(model: one!), Owned(model: twin) == Owned(model: two))
print(Set([Owned(model: twin), Owned(model: one!), Owned(model: two)]).count)
one = nil
print(first == Link(model: twin), first == Link(), first.hashValue == Link().hashValue)
